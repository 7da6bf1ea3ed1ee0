package dev.naur.internal.table.link;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the differences that mean "until". In {@code .* - (.* '?>' .*)}, a reading that has passed
 * the mark is excluded wherever it ends. Kept alive, it would run to the end of input, and leave a
 * stack behind for each such difference that was ever begun.
 */
final class Dooms {
  /** Stands for a tail of the excluded side that matches all that the item can go on to read. */
  static final Combinator DOOM = new Combinator.Sequence(List.of());

  private static final int MAX_DEPTH = 24;

  private final GraphFacts facts;

  /** One code point of a set, perhaps after skipped text. */
  private record Single(CodePointSet set, @Nullable Rule skip) {}

  Dooms(GraphFacts facts) {
    this.facts = facts;
  }

  /** The excluded side with its dooming tails replaced, or the same object if it has none. */
  Combinator excluded(Combinator.Except except) {
    Single item = repeated(except.item(), Integer.MAX_VALUE);
    return item == null ? except.excluded() : replaceTails(except.excluded(), item);
  }

  private Combinator replaceTails(Combinator c, Single item) {
    Single tail = repeated(c, 0);
    if (tail != null) {
      return tail.skip == item.skip && item.set.minus(tail.set).isEmpty() ? DOOM : c;
    } else if (GraphFacts.is(c, Effect.MARK)) {
      Combinator inner = replaceTails(((Around) c).item(), item);
      return inner == ((Around) c).item() ? c : inner;
    }
    boolean isChoice = c instanceof Combinator.Choice;
    List<Combinator> parts =
        c instanceof Combinator.Sequence sequence
            ? GraphFacts.reading(sequence)
            : new ArrayList<>(isChoice ? GraphFacts.parts(c) : List.of());
    boolean changed = false;
    for (int i = isChoice ? 0 : Math.max(parts.size() - 1, 0); i < parts.size(); i++) {
      Combinator part = replaceTails(parts.get(i), item);
      changed |= parts.set(i, part) != part;
    }
    return !changed ? c : isChoice ? new Combinator.Choice(parts) : new Combinator.Sequence(parts);
  }

  /** What is repeated without bound, if that is one code point and is required at most so often. */
  private @Nullable Single repeated(Combinator c, int mostRequired) {
    return facts.core(c) instanceof Combinator.Repeat r
            && r.min() <= Math.min(mostRequired, 1)
            && r.max() == Combinator.UNBOUNDED
            && r.separator() == Combinator.EMPTY
        ? single(r.item(), 0)
        : null;
  }

  private @Nullable Single single(Combinator wrapped, int depth) {
    Combinator c = facts.core(wrapped);
    if (c instanceof Combinator.Chars chars) {
      return chars.test() instanceof CodePointSet set ? new Single(set, null) : null;
    } else if (c instanceof Combinator.Literal literal) {
      String text = literal.text();
      boolean isOne =
          text.codePointCount(0, text.length()) == 1
              && literal.cases() == null
              && !literal.keyword();
      return isOne ? new Single(CodePointSet.of(text.codePointAt(0)), null) : null;
    }
    boolean skips = GraphFacts.is(c, Effect.SKIP);
    if (depth == MAX_DEPTH
        || !(skips || c instanceof Combinator.Choice || c instanceof Combinator.Except)) {
      return null;
    }
    Single all = null;
    for (Combinator part : GraphFacts.parts(c)) {
      Single one = single(part, depth + 1);
      if (one == null || (all != null && all.skip != one.skip)) {
        return null;
      }
      all =
          all == null
              ? new Single(one.set, skips ? ((Around) c).skip() : one.skip)
              : new Single(
                  c instanceof Combinator.Choice ? all.set.union(one.set) : all.set.minus(one.set),
                  all.skip);
    }
    return all;
  }
}
