package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.Leaf;
import dev.naur.Limits;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.result.FlatTree;
import dev.naur.internal.result.LeafFinder;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.support.TracedRules;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leaves of a tree by parsing its text again, with {@link TracedRules}. So a parse
 * records nothing for them but how it was asked.
 */
public final class Retracer implements LeafFinder {
  /** The first parse has shown that the work is bounded. */
  static final LimitsImpl UNLIMITED =
      (LimitsImpl) Limits.defaults().withMaxDepth(Integer.MAX_VALUE).withMaxSteps(Long.MAX_VALUE);

  private final GraphParser<?> parser;
  private final int from;

  /** Whether the parse had to reach the end; null for an entry among combinators. */
  private final @Nullable Boolean whole;

  private Retracer(GraphParser<?> parser, int from, @Nullable Boolean whole) {
    this.parser = parser;
    this.from = from;
    this.whole = whole;
  }

  /** For the tree that an entry gives where backtracking calls it at this offset. */
  public static LeafFinder of(RuleSet rules, int entry, int from) {
    return new Retracer((GraphParser<?>) GraphParser.entry(rules, entry, Output.TREE), from, null);
  }

  /** Lets the tree of a result, if it has one, find its leaves. */
  static void attach(GraphParser<?> parser, Request request, @Nullable ParseResult<?> result) {
    if (result instanceof ParseResult.Success<?> success) {
      FlatTree.of(success.value())
          .findLeavesBy(new Retracer(parser, request.from(), request.whole()));
    }
  }

  @Override
  public int from() {
    return from;
  }

  @Override
  public List<Piece> pieces(FlatTree tree) {
    // The engines would stop for an interrupt, and leaves() has no way to say so.
    boolean interrupted = Thread.interrupted();
    try {
      TracedRules rules = new TracedRules(requireNonNull(parser.rules()));
      return read(retrace(tree, rules), new SkipSplitter(rules, tree.source), endOf(tree));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static int endOf(FlatTree tree) {
    return tree.end(tree.size() - 1);
  }

  /** The first traced parse that has the nodes of the tree. */
  private FlatTree retrace(FlatTree tree, TracedRules rules) {
    Parser<Object> entry = GraphParser.entry(rules, parser.entry, Output.TREE);
    GraphParser<Object> traced = (GraphParser<Object>) entry.withLimits(UNLIMITED);
    for (boolean toEnd : whole == null ? List.of(false, true) : List.of(whole)) {
      if (ParseDriver.parse(traced, traced.request(tree.source, from, toEnd))
              instanceof ParseResult.Success<?> preferred
          && agree(tree, FlatTree.of(preferred.value()))) {
        return FlatTree.of(preferred.value());
      }
    }
    // It came from parseAll, or what follows the entry has ruled out the preferred match.
    int end = endOf(tree);
    Parser<?> atEnd =
        Parsers.primitive(
            (text, at) ->
                (at == end ? Parsers.pure("") : Parsers.<String>fail("")).parsePrefix(text, at));
    GraphParser<Object> ending = (GraphParser<Object>) traced.followedBy(atEnd);
    Engine engine = new Engine(ending.rule(), ending.request(tree.source, from, false));
    ParseResult<?> result = engine.next();
    for (; result instanceof ParseResult.Success<?> match; result = engine.next()) {
      if (agree(tree, FlatTree.of(match.value()))) {
        return FlatTree.of(match.value());
      }
    }
    throw new IllegalStateException(
        "cannot find the leaves, for which the text is parsed again: "
            + (result instanceof ParseResult.Failure<?> failure
                ? failure.error().message()
                : "a @Custom rule no longer matches as it did"));
  }

  /** Whether they have the same nodes, but for notes and empty nodes, which hold no leaf. */
  private static boolean agree(FlatTree tree, FlatTree traced) {
    int theirs = 0;
    for (int ours = 0; ; ours++, theirs++) {
      ours = nextNode(tree, ours);
      theirs = nextNode(traced, theirs);
      if (ours == tree.size() || theirs == traced.size()) {
        return ours == tree.size() && theirs == traced.size();
      } else if (tree.start(ours) != traced.start(theirs)
          || tree.end(ours) != traced.end(theirs)
          || !tree.rule(ours).equals(traced.rule(theirs))) {
        return false;
      }
    }
  }

  private static int nextNode(FlatTree tree, int first) {
    int node = first;
    while (node < tree.size() && (tree.start(node) == tree.end(node) || isNote(tree.rule(node)))) {
      node++;
    }
    return node;
  }

  private static boolean isNote(String name) {
    return name.charAt(0) == TracedRules.LITERAL || name.charAt(0) == TracedRules.SKIP;
  }

  /**
   * Nodes are stored in the order of their ends, and all between literals and tokens is skipped.
   */
  private List<Piece> read(FlatTree traced, SkipSplitter skipped, int treeEnd) {
    Source source = traced.source;
    List<Piece> pieces = new ArrayList<>();
    int at = from;
    for (int node = 0; node < traced.size(); node++) {
      String name = traced.rule(node);
      int end = traced.end(node);
      if (name.charAt(0) == TracedRules.SKIP) {
        skipped.note(end, Integer.parseInt(name.substring(1)));
      } else if (name.charAt(0) == TracedRules.LITERAL) {
        int length = Integer.parseInt(name.substring(1));
        int start =
            length == 0
                ? Lexicon.tokenBefore(source.text(), end)
                : source.text().offsetByCodePoints(end, -length);
        skipped.split(at, start, pieces);
        pieces.add(new Piece(Leaf.Kind.LITERAL, "", end));
        at = end;
      } else if (end > at && traced.start(node) < end && traced.isChildless(node)) {
        skipped.split(at, traced.start(node), pieces);
        pieces.add(new Piece(Leaf.Kind.TOKEN, name, end));
        at = end;
      }
    }
    int length = source.text().length();
    boolean takesRest = whole != null ? whole : skipped.reachesEnd(treeEnd);
    skipped.split(at, takesRest ? length : treeEnd, pieces);
    return pieces;
  }
}
