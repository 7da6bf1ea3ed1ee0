package dev.naur.grammar.internal.normal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A branch of a choice, taken apart. In {@code <e> '+' <e> %left 1} the rank is 1, the items are
 * the left operand, the literal and the right operand, and the end makes the node and jumps.
 *
 * @param rank that of an infix or postfix operator, or 0 for any other branch
 * @param items what it reads
 * @param end the {@linkplain Terms#isEnding endings} that come last
 */
public record Branch(int rank, List<Term> items, List<Term> end) {
  public static Branch of(Term term) {
    return of(Terms.items(term));
  }

  /** Takes the items of a flat sequence. */
  public static Branch of(List<Term> all) {
    int rank = !all.isEmpty() && all.get(0) instanceof Term.Rank first ? first.rank() : 0;
    int end = all.size();
    while (end > 0 && Terms.isEnding(all.get(end - 1))) {
      end--;
    }
    return new Branch(rank, all.subList(rank == 0 ? 0 : 1, end), all.subList(end, all.size()));
  }

  /** The branch as one sequence. */
  public Term term() {
    return Terms.seq(beforeEnd(), Terms.seq(end));
  }

  /** The rank, if there is one, and the items. */
  public Term beforeEnd() {
    return Terms.seq(rank == 0 ? Terms.EMPTY : new Term.Rank(rank), Terms.seq(items));
  }

  /** The last item, or {@link Terms#EMPTY} if there is none. */
  public Term last() {
    return items.isEmpty() ? Terms.EMPTY : items.get(items.size() - 1);
  }

  /** The same branch with another last item. It must have one. */
  public Branch withLast(Term item) {
    List<Term> changed = new ArrayList<>(items);
    changed.set(items.size() - 1, item);
    return new Branch(rank, changed, end);
  }

  /** Whether it is a branch of a loop that ends with a right operand. */
  public boolean endsWithOperand() {
    Term.Goto jump = jump();
    Term.Call last = Terms.plainCall(last());
    return jump != null
        && (jump.ceiling() != 0 || (last != null && last.key().use() == ProductionId.Use.LAZY));
  }

  /** The jump with which a branch of a loop ends. */
  public Term.@Nullable Goto jump() {
    return !end.isEmpty() && end.get(end.size() - 1) instanceof Term.Goto jump ? jump : null;
  }
}
