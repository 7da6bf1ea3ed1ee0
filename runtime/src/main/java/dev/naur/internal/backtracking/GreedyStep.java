package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Matches an atomic item that makes no value, such as a hand-written token, in one loop.
 *
 * <p>It follows only the path that a search would try first, and leaves a branch only if that fails
 * at its first char. If the path gets to the end, it is the preferred match. If not, the search
 * decides: under {@code ('a' 'b' | 'a')} the input {@code ac} goes to the search.
 */
final class GreedyStep implements Step {
  /** A parser that {@code flatMap} makes for one use is not worth the states. */
  private static final int RUNS_BEFORE_STATES = 50;

  /** Bounds both the number of states and the depth of Java calls that make them. */
  private static final int MAX_NODES = 300;

  private static final State MATCHED = new State(c -> false, null, null);

  private final Combinator item;
  private final Step search;
  private final Step next;

  /** Threads may race on these two: all make equal states. */
  private int runs;

  private volatile @Nullable State start;

  /** Tests one code point, and reads it if it passes. A null state leaves it to the search. */
  private static final class State {
    IntPredicate test;
    FirstSet ascii;
    @Nullable State passed;
    @Nullable State failed;

    State(IntPredicate test, @Nullable State passed, @Nullable State failed) {
      this.test = test;
      this.ascii = FirstSet.of(test);
      this.passed = passed;
      this.failed = failed;
    }

    void become(State other) {
      test = other.test;
      ascii = other.ascii;
      passed = other.passed;
      failed = other.failed;
    }
  }

  /**
   * Makes the step.
   *
   * @param search matches the same item in general, and then goes on to {@code next}
   */
  GreedyStep(Combinator item, Step search, Step next) {
    this.item = item;
    this.search = search;
    this.next = next;
  }

  @Override
  public Step run(Machine m) {
    State state = start;
    if (state == null && runs <= RUNS_BEFORE_STATES && runs++ == RUNS_BEFORE_STATES) {
      start = new States().of(item);
    }
    // An error needs all that was tried, and with a memo the search may not have to read at all.
    if (m.frame.failures != null || m.table != null) {
      return search;
    }
    int at = m.pos;
    while (state != null && state != MATCHED) {
      int c = m.peek(at);
      if (state.passed == state) {
        at = TerminalSteps.endOfRun(m, at, state.ascii, state.test);
        state = state.failed;
      } else if (c < 128 ? state.ascii.admitsRaw(c) : state.test.test(m.text.codePointAt(at))) {
        at += c < 128 ? 1 : Character.charCount(m.text.codePointAt(at));
        state = state.passed;
      } else {
        state = state.failed;
      }
    }
    if (state == null) {
      return search;
    }
    m.advanceOver(at);
    return next;
  }

  /** Makes the states of an item, from the last to the first. */
  private static final class States {
    private final FirstSetAnalysis firsts = new FirstSetAnalysis();
    private int nodes;

    @Nullable State of(Combinator item) {
      return link(item, MATCHED, null);
    }

    /**
     * The first state of a node. Null is always safe, and stands for all that has no states.
     *
     * @param absent where to go if the node surely has no match, as its first char shows
     */
    private @Nullable State link(Combinator c, @Nullable State next, @Nullable State absent) {
      if (++nodes > MAX_NODES) {
        return null;
      } else if (c instanceof Combinator.Chars chars) {
        return new State(chars.test(), next, absent);
      } else if (c instanceof Combinator.Literal literal) {
        return literal.cases() == null && !literal.keyword()
            ? link(codePoints(literal.text()), next, absent)
            : null;
      } else if (c instanceof Combinator.Sequence sequence) {
        State state = next;
        for (int i = sequence.items().size() - 1; i >= 0; i--) {
          state = link(sequence.items().get(i), state, i == 0 ? absent : null);
        }
        return state;
      } else if (c instanceof Combinator.Choice choice) {
        State state = absent;
        for (int i = choice.branches().size() - 1; i >= 0; i--) {
          state = link(choice.branches().get(i), next, state);
        }
        return state;
      } else if (c instanceof Combinator.Otherwise otherwise) {
        return link(otherwise.first(), next, link(otherwise.second(), next, absent));
      } else if (c instanceof Combinator.Repeat repeat) {
        return repeat(repeat, next, absent);
      } else if (c instanceof Combinator.Build build) {
        return link(build.item(), next, absent);
      } else if (c instanceof Rule rule) {
        return rule.kind() == Rule.Kind.PART ? link(rule.body(), next, absent) : null;
      } else if (c instanceof Around around) {
        return switch (around.effect()) {
          case SILENT, DROP, NAMED, ATOMIC -> link(around.item(), next, absent);
          default -> null;
        };
      }
      return null;
    }

    private static Combinator codePoints(String text) {
      List<Combinator> items = new ArrayList<>();
      for (int only : text.codePoints().toArray()) {
        items.add(new Combinator.Chars(c -> c == only, null));
      }
      return new Combinator.Sequence(items);
    }

    private @Nullable State repeat(
        Combinator.Repeat repeat, @Nullable State next, @Nullable State absent) {
      Combinator item = repeat.item();
      if (repeat.lazy() || repeat.min() > 1 || firsts.of(item).nullable()) {
        return null;
      }
      State none = repeat.min() == 0 ? next : absent;
      if (repeat.max() != Combinator.UNBOUNDED) {
        return repeat.max() == 1 ? link(item, next, none) : null;
      }
      // The loop must lead back to its first state, which is made last.
      State head = new State(c -> false, null, null);
      boolean isSeparated = repeat.separator() != Combinator.EMPTY;
      State first =
          isSeparated
              ? link(repeat.separator(), link(item, head, null), next)
              : link(item, head, next);
      if (first == null) {
        return null;
      }
      head.become(first);
      return repeat.min() == 0 && !isSeparated ? head : link(item, head, none);
    }
  }
}
