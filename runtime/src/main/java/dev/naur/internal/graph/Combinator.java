package dev.naur.internal.graph;

import dev.naur.ParseResult;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FarthestFailure;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a parser's graph. Cycles pass through a {@link Rule}, never at the same offset. Compare
 * nodes by identity only, as their own {@code equals} walks all that is inside them.
 */
public sealed interface Combinator
    permits Rule,
        Combinator.Literal,
        Combinator.Chars,
        Combinator.Primitive,
        Combinator.Embedded,
        Combinator.Signal,
        Combinator.Sequence,
        Combinator.Choice,
        Combinator.Repeat,
        Combinator.Loop,
        Combinator.Goto,
        Combinator.Rank,
        Combinator.Taken,
        Combinator.Recall,
        Combinator.Around,
        Combinator.Except,
        Combinator.Otherwise,
        Combinator.Reduce,
        Combinator.Build,
        Combinator.Bind {

  int UNBOUNDED = Integer.MAX_VALUE;

  /** Matches nothing. */
  Combinator EMPTY = new Sequence(List.of());

  /** Whether the left operand of a {@link Loop} is a part of a node. */
  static boolean holdsLeft(Combinator c) {
    if (c instanceof Sequence sequence) {
      return sequence.items().stream().anyMatch(Combinator::holdsLeft);
    } else if (c instanceof Choice choice) {
      return choice.branches().stream().anyMatch(Combinator::holdsLeft);
    } else if (c instanceof Repeat repeat) {
      return holdsLeft(repeat.item());
    }
    return c == Signal.LEFT || (c instanceof Around around && holdsLeft(around.item()));
  }

  /** What errors expect where this literal or token does not match. */
  static @Nullable Expectation expectationOf(Combinator c) {
    if (c instanceof Literal literal) {
      return Expectation.literal(literal.text());
    } else if (c instanceof Rule rule) {
      Expectation token = rule.isGenerated() ? expectationOf(rule.body()) : null;
      return token != null && rule.name() != null ? rule.name() : token;
    } else if (c instanceof Around around) {
      return around.effect() == Effect.LONGEST
          ? Expectation.of(Expectation.Kind.NAME, around.name())
          : expectationOf(around.item());
    }
    return null;
  }

  /**
   * Literal text.
   *
   * @param cases if case is ignored, for each code point all that may stand for it
   * @param keyword whether it refuses to run into a word
   */
  record Literal(String text, @Nullable List<String> cases, boolean keyword)
      implements Combinator {}

  /** One code point. Errors leave it out if it has no name. */
  record Chars(IntPredicate test, @Nullable String shown) implements Combinator {}

  /** A user's function from the input and an offset to a result. */
  record Primitive(BiFunction<CharSequence, Integer, ? extends ParseResult<?>> function)
      implements Combinator {}

  /**
   * A parser that reads another form of the input, with or without the markers of indentation, and
   * so is run by an engine of its own. That throws a {@code ParseException} at a limit.
   */
  record Embedded(Function<Request, Matches> matcher) implements Combinator {
    /**
     * What it matches at one offset.
     *
     * @param began where its text begins, after what it skips
     * @param ends in order of preference
     * @param value gives the value for an index of {@code ends}
     * @param failures records where its readings failed
     */
    public record Matches(
        int began,
        List<Integer> ends,
        boolean sawEnd,
        IntFunction<Object> value,
        Consumer<FarthestFailure> failures) {}
  }

  /** Nodes that read no input and have no parts. */
  enum Signal implements Combinator {
    /** The end of input, after what the grammar that matched last would skip. */
    END,
    /** In a {@link Loop}, stands for the rule that has been matched so far. */
    LEFT,
    /** Fails if the rule has read nothing yet. */
    ADVANCED,
    /** Fails unless every reading is wanted: what follows only regroups a preferred one. */
    REGROUP
  }

  record Sequence(List<Combinator> items) implements Combinator {}

  /** Branches in order of preference. */
  record Choice(List<Combinator> branches) implements Combinator {}

  /**
   * Prefers more iterations. Those past {@code min} must read something.
   *
   * @param lazy whether it prefers fewer. It is then a plain {@code *} or {@code +}
   */
  record Repeat(Combinator item, Combinator separator, int min, int max, boolean lazy)
      implements Combinator {
    public Repeat(Combinator item, Combinator separator, int min, int max) {
      this(item, separator, min, max, false);
    }
  }

  /**
   * Left recursion as a loop. It starts in state 0. A branch of a state ends with a {@link Goto},
   * or else leaves the loop.
   */
  record Loop(List<Combinator> states) implements Combinator {}

  /**
   * Goes on in another state of the loop.
   *
   * @param ceiling if not 0, only operators of a lower rank may follow at this offset
   */
  record Goto(int state, int ceiling) implements Combinator {}

  /** Begins an operator of this rank: fails at or over the ceiling. Rank 0 lifts it. */
  record Rank(int rank) implements Combinator {}

  /** Notes that the branch or iteration with this number has matched. */
  record Taken(int number) implements Combinator {}

  /**
   * The text that this match of the rule last remembered in a slot, or nothing if there is none.
   */
  record Recall(int slot) implements Combinator {}

  /**
   * A node that changes how one item is matched.
   *
   * @param name what errors call it, for the effects that say so
   * @param skip the rule that matches all skipped text, for the effects that say so. For {@link
   *     Effect#CONTESTED}, the rule that matches the longest token
   * @param mark the number of a {@link Effect#MARK}, or the slot of a {@link Effect#REMEMBER}
   */
  record Around(
      Effect effect, Combinator item, @Nullable String name, @Nullable Rule skip, int mark)
      implements Combinator {
    public Around(Effect effect, Combinator item) {
      this(effect, item, null, null, 0);
    }
  }

  /** The kinds of {@link Around}. */
  enum Effect {
    /** Skips first. */
    SKIP,
    /** Skips first, but leaves the skipped text unread if the item matches nothing. */
    SKIP_IF_READ,
    /**
     * Like {@link #SKIP_IF_READ}, for any item. Nothing more is skipped at the offset reached while
     * the item is matched, so this skip takes the place of the item's first.
     */
    SKIP_FIRST,
    /**
     * The item is a literal or a token. It fails at its start if a longer one matches there, unless
     * that offset is glued.
     */
    CONTESTED,
    /** Keeps the item's text for a {@link Recall}. */
    REMEMBER,
    /** Nothing is skipped where the item starts. */
    GLUE,
    /** The item must read something. */
    NON_EMPTY,
    /** The item must match nothing, at the start of the rule. */
    AT_START,
    /** Keeps only the preferred match. */
    ATOMIC,
    /** Keeps only the longest match. With a name, it is a token. */
    LONGEST,
    /** Matches nothing if the item matches. The skip tells where a failure stands. */
    AND,
    /** Matches nothing unless the item matches. A failure expects the name. */
    NOT,
    /** Like {@link #AND}, with the item's value. */
    PEEK,
    /** A failure at the item's start expects the name. */
    NAMED,
    /** Captures the item's span and value. */
    MARK,
    /** Makes no value and runs no action. */
    SILENT,
    /** Runs the item's actions, and keeps no value. */
    DROP,
    /** Makes the parse tree and runs no action. */
    TREE,
    /** A use of a rule that continues a list by right recursion, and so is no deeper. */
    AGAIN,
    /** A grammar's entry. Its skip applies before an end of input that comes next. */
    ENTRY
  }

  /** An item whose text is not a whole match of {@code excluded}. */
  record Except(Combinator item, Combinator excluded) implements Combinator {}

  /** Every reading of {@code first}, or if it has none, of {@code second}. */
  record Otherwise(Combinator first, Combinator second) implements Combinator {}

  /**
   * Ends an alternative of a generated rule: all that the rule has captured becomes its value.
   *
   * @param rule the name of the node in a parse tree, or null to pass on the only child
   */
  record Reduce(@Nullable String rule, @Nullable Action action) implements Combinator {}

  /** Replaces the values that an item made by one. */
  record Build(Combinator item, Action action) implements Combinator {}

  /**
   * Sees the value of every reading of the item: it drops those that {@code filter} refuses, and
   * goes on with the parser that {@code next} gives, if there is such a function.
   */
  record Bind(
      Combinator item,
      @Nullable Predicate<@Nullable Object> filter,
      String refusal,
      @Nullable Function<@Nullable Object, Rule> next)
      implements Combinator {}
}
