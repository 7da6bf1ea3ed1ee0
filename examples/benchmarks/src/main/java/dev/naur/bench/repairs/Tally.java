package dev.naur.bench.repairs;

import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.Repair;
import dev.naur.bench.repairs.Tokens.Token;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Breaks texts by one token each, and counts how recovery fares beside another parser. */
public final class Tally {
  private static final int TRIES = 50;

  /** The rules of Java for statements and members. */
  private static final Set<String> ELEMENTS =
      Set.of(
          "BlockStatement",
          "Statement",
          "StatementNoShortIf",
          "ClassBodyDeclaration",
          "InterfaceMemberDeclaration",
          "AnnotationInterfaceMemberDeclaration",
          "RecordBodyDeclaration",
          "ImportDeclaration",
          "ModuleDirective");

  private final Parser<?> parser;
  private final Tokens tokens;
  private final ToIntFunction<String> peer;
  private final Random random;

  /** How many texts were broken. */
  public int texts;

  /** How many of them got one error, lost no statement or member, and got their tokens back. */
  public int withOneError;

  public int whole;
  public int restored;

  /** The errors in all. */
  public int errors;

  public int errorsOfPeer;

  /** How many texts the other parser gave one error. */
  public int withOneErrorOfPeer;

  /** Takes what counts the errors that the other parser reports. */
  public Tally(Parser<?> parser, Tokens tokens, ToIntFunction<String> peer, long seed) {
    this.parser = parser;
    this.tokens = tokens;
    this.peer = peer;
    this.random = new Random(seed);
  }

  /** Counts a text in, if both parsers take it as it is, and the grammar refuses a mutation. */
  public void add(String good) {
    List<Token> all = tokens.of(good);
    for (int i = 0;
        i < TRIES
            && !all.isEmpty()
            && (i > 0 || (parser.matches(good) && peer.applyAsInt(good) == 0));
        i++) {
      Mutation mutation = Mutation.of(good, all, random);
      if (!parser.matches(mutation.apply(good))) {
        add(good, mutation);
        return;
      }
    }
  }

  private void add(String good, Mutation mutation) {
    String broken = mutation.apply(good);
    Recovery<?> recovery = parser.recover(broken);
    boolean metLimit =
        recovery.errors().stream().anyMatch(e -> e.kind() == ParseError.Kind.LIMIT_EXCEEDED);
    if (!metLimit && !parser.matches(recovery.repairedText())) {
      throw new IllegalStateException("the repaired text is refused, after " + recovery.errors());
    }
    int theirs = peer.applyAsInt(broken);
    texts++;
    errors += recovery.errors().size();
    withOneError += recovery.errors().size() == 1 ? 1 : 0;
    whole += metLimit || dropsElement(good, mutation, recovery) ? 0 : 1;
    restored += words(good).equals(words(recovery.repairedText())) ? 1 : 0;
    errorsOfPeer += theirs;
    withOneErrorOfPeer += theirs == 1 ? 1 : 0;
  }

  private List<String> words(String text) {
    return tokens.of(text).stream().map(token -> token.in(text)).toList();
  }

  /** Whether the repairs take away more than half the tokens of any statement or member. */
  private boolean dropsElement(String good, Mutation mutation, Recovery<?> recovery) {
    if (!(parser.parse(good).orElseThrow() instanceof Node root)) {
      return false;
    }
    List<Repair> repairs = recovery.errors().stream().flatMap(e -> e.repairs().stream()).toList();
    for (ArrayDeque<Node> nodes = new ArrayDeque<>(List.of(root)); !nodes.isEmpty(); ) {
      Node node = nodes.pop();
      int start = node.span().start();
      if (isTaken(repairs, mutation.moved(start), mutation.moved(node.span().end()))) {
        nodes.addAll(node.children());
        List<Token> own = ELEMENTS.contains(node.rule()) ? tokens.of(node.text()) : List.of();
        long taken =
            own.stream()
                .map(token -> mutation.moved(start + token.start()))
                .filter(at -> isTaken(repairs, at, at + 1))
                .count();
        if (2 * taken > own.size()) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isTaken(List<Repair> repairs, int start, int end) {
    return repairs.stream()
        .anyMatch(r -> Math.max(start, r.span().start()) < Math.min(end, r.span().end()));
  }
}
