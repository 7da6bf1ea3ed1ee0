package dev.naur.grammar.internal.sentences;

import dev.naur.ParseException;
import dev.naur.Parser;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Writes derivations, each aimed at what the earlier ones have not used, and keeps those that
 * parse.
 */
public final class Sentences implements Spliterator<String> {
  private static final int MAX_ATTEMPTS = 2000;

  private static final int MAX_KEPT = 64;

  /** The most random choices in one sentence. */
  private static final int MAX_CHOICES = 60;

  private final Grammar grammar;
  private final Parser<?> parser;
  private final Expr.Ref start;
  private final Random random;
  private final @Nullable Tokens tokens;
  private final Lengths lengths;
  private final Coverage coverage;
  private final List<String> latest = new ArrayList<>();

  private Sentences(Grammar grammar, Parser<?> parser, long seed) {
    this.grammar = grammar;
    this.parser = parser;
    this.start = grammar.entries().get(0).rule();
    this.random = new Random(seed);
    Lexer lexer = grammar.lexing().lexer();
    this.tokens = lexer == null ? null : new Tokens(grammar, lexer);
    this.lengths = new Lengths(grammar, tokens == null ? Set.of() : tokens.impossible);
    List<Expr> roots = new ArrayList<>(List.of(start));
    if (grammar.skip() != null) {
      roots.add(grammar.skip());
    }
    this.coverage = new Coverage(grammar, lengths, roots, random);
  }

  /** Takes a grammar and the parser of its first entry. */
  public static Stream<String> of(Grammar grammar, Parser<?> parser, long seed) {
    return StreamSupport.stream(new Sentences(grammar, parser, seed), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super String> action) {
    action.accept(next());
    return true;
  }

  /** Each sentence depends on those before it. */
  @Override
  public @Nullable Spliterator<String> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }

  private String next() {
    for (int attempt = 0; attempt < MAX_ATTEMPTS && lengths.of(start) < Lengths.NEVER; attempt++) {
      // A short text has fewer places at which a lookahead or a contest can refuse it.
      int choices = random.nextInt(1 + MAX_CHOICES / (1 + attempt % 8));
      SentenceWriter writer =
          new SentenceWriter(grammar, tokens, lengths, coverage, random, choices);
      String text = writer.write(start);
      if (text != null && isAccepted(text)) {
        coverage.succeeded(writer.used);
        if (latest.size() == MAX_KEPT) {
          latest.remove(0);
        }
        latest.add(text);
        return text;
      }
      coverage.failed();
    }
    if (!latest.isEmpty()) {
      // A grammar whose inputs are rare must not end the stream by bad luck.
      return latest.get(random.nextInt(latest.size()));
    }
    throw new IllegalStateException(
        "found no input of modest size that <" + start.name() + "> accepts");
  }

  private boolean isAccepted(String text) {
    try {
      return parser.matches(text);
    } catch (ParseException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      return false;
    }
  }
}
