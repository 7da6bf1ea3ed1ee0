package dev.naur.internal.graph;

import dev.naur.internal.result.Expectation;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of the graph that is called rather than copied, and defined on first need. */
public final class Rule implements Combinator {
  /** What a rule is, which decides its value, its node and whether it counts as nesting. */
  public enum Kind {
    /** A generated rule whose value is the text that it matched. */
    TEXT,
    /** A generated rule with actions. */
    VALUED,
    /** A user's {@code lazy}. */
    LAZY,
    /** A piece of a hand-written parser that is too large to copy. */
    PART
  }

  /** Where {@link #linked} holds what the rule begins with: after each {@link Output#slot}. */
  public static final int FIRST_SLOT = Output.values().length;

  private final Kind kind;
  private final @Nullable String leaf;
  private final @Nullable Expectation name;
  private final @Nullable CompiledStepsMaker compiled;
  private final int number;
  private final Supplier<Combinator> definition;
  private volatile @Nullable Combinator body;
  private final AtomicReferenceArray<@Nullable Object> linked =
      new AtomicReferenceArray<>(FIRST_SLOT + 1);

  /** A rule of a hand-written parser. */
  public Rule(Kind kind, Supplier<Combinator> definition) {
    this(kind, null, null, null, -1, definition);
  }

  /**
   * A generated rule.
   *
   * @param leaf the name of its node, if that has no children
   * @param expected what a failure at its start expects in place of its first items; "" for nothing
   * @param compiled the grammar that has this one under {@code number}
   */
  public Rule(
      Kind kind,
      @Nullable String leaf,
      @Nullable String expected,
      @Nullable CompiledStepsMaker compiled,
      int number,
      Supplier<Combinator> definition) {
    this.kind = kind;
    this.leaf = leaf;
    this.name = Expectation.of(Expectation.Kind.NAME, expected);
    this.compiled = compiled;
    this.number = number;
    this.definition = definition;
  }

  /** Any combinator as a rule. */
  public static Rule of(Combinator body) {
    return new Rule(Kind.PART, () -> body);
  }

  /** A rule that fails after each match of an item, so that all readings say what they expect. */
  public static Rule failingAfter(Combinator item) {
    return of(new Combinator.Sequence(List.of(item, new Combinator.Choice(List.of()))));
  }

  public Kind kind() {
    return kind;
  }

  public boolean isGenerated() {
    return kind == Kind.TEXT || kind == Kind.VALUED;
  }

  public @Nullable String leaf() {
    return leaf;
  }

  public @Nullable String expected() {
    return name == null ? null : name.text();
  }

  /** What a failure expects while nothing of the rule has matched, if not its first items. */
  public @Nullable Expectation name() {
    return name;
  }

  public @Nullable CompiledStepsMaker compiled() {
    return compiled;
  }

  public int number() {
    return number;
  }

  public Combinator body() {
    // Threads that race here make equal graphs, and no lock is held while a user's code runs.
    Combinator known = body;
    if (known == null) {
      known = definition.get();
      body = known;
    }
    return known;
  }

  /** Where backtracking keeps what it has worked out, in types that this package does not know. */
  public AtomicReferenceArray<@Nullable Object> linked() {
    return linked;
  }
}
