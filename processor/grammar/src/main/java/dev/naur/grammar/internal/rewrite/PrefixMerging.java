package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.recursion.OperatorRanks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Makes neighbouring branches that begin alike count as one until they part.
 *
 * <p>First the branches are put in order, by their items as written. Then neighbours are joined as
 * far as their items run alike. Those that are written alike and run differently, such as a keyword
 * with and without {@code ~} after it, stay apart, but still stand in the right order.
 */
public final class PrefixMerging {

  private final MarkNumbers ids;

  public PrefixMerging(MarkNumbers ids) {
    this.ids = ids;
  }

  /** The choice of these branches. */
  public Term choice(List<Term> branches) {
    List<List<Term>> possible = new ArrayList<>();
    for (Term branch : branches) {
      if (!Terms.fails(branch)) {
        possible.add(Terms.items(branch));
      }
    }
    List<List<Term>> ordered = new ArrayList<>();
    order(possible, 0, ordered);
    return part(ordered, 0);
  }

  /**
   * Adds to {@code ordered} branches that are written alike before an index. One that has run out
   * comes last, unless {@link #staysAhead}.
   */
  private static void order(List<List<Term>> group, int from, List<List<Term>> ordered) {
    if (group.size() < 2) {
      ordered.addAll(group);
      return;
    }
    int index = endOfShared(group, from, Likeness.WRITTEN);
    List<List<Term>> going = new ArrayList<>();
    List<List<Term>> last = new ArrayList<>();
    for (List<Term> items : group) {
      if (!hasRunOut(items, index)) {
        going.add(items);
      } else {
        (staysAhead(items, going) ? ordered : last).add(items);
      }
    }
    for (List<List<Term>> run :
        runs(going, (a, b) -> Likeness.WRITTEN.holds(a.get(index), b.get(index)))) {
      order(run, index + 1, ordered);
    }
    ordered.addAll(last);
  }

  /**
   * Whether a branch that has run out goes before those that go on. One that ends with a right
   * operand does if {@code SharedOperands} can join them. Otherwise neither order is right for all
   * inputs, and the written one lets the author choose.
   */
  private static boolean staysAhead(List<Term> items, List<List<Term>> earlier) {
    Branch branch = Branch.of(items);
    if (!OperatorRanks.endsWithOperand(branch)) {
      return false;
    }
    ProductionId callee = OperatorRanks.callee(branch.last());
    List<Term> before = Terms.items(branch.withLast(Terms.EMPTY).beforeEnd());
    return earlier.isEmpty()
        || (callee != null
            && callee.use() == ProductionId.Use.OPERAND
            && earlier.stream()
                .anyMatch(other -> runsAlike(before, other.subList(0, before.size()))));
  }

  private static boolean runsAlike(List<Term> a, List<Term> b) {
    return Likeness.LOWERED.holds(new Term.Seq(a), new Term.Seq(b));
  }

  /** The choice of the branches' items from an index on. */
  private Term part(List<List<Term>> group, int index) {
    List<List<Term>> going = new ArrayList<>();
    List<Term> runOut = new ArrayList<>();
    for (List<Term> items : group) {
      if (hasRunOut(items, index)) {
        runOut.add(from(items, index));
      } else {
        going.add(items);
      }
    }
    List<Term> branches = new ArrayList<>();
    for (List<List<Term>> run : runs(going, (a, b) -> canJoin(a, b, index))) {
      branches.add(run.size() == 1 ? from(run.get(0), index) : join(run, index));
    }
    branches.addAll(runOut);
    return Terms.choice(branches);
  }

  /** Operators that share no more than their rank stay branches of their loop, for one switch. */
  private static boolean canJoin(List<Term> a, List<Term> b, int index) {
    return Likeness.LOWERED.holds(a.get(index), b.get(index))
        && (!(a.get(index) instanceof Term.Rank) || shareOperator(Branch.of(a), Branch.of(b)));
  }

  /** Whether two tails go on alike after their left operand. */
  private static boolean shareOperator(Branch a, Branch b) {
    return a.items().size() > 1
        && b.items().size() > 1
        && Likeness.WRITTEN.holds(a.items().get(1), b.items().get(1));
  }

  private Term join(List<List<Term>> run, int from) {
    int end = endOfShared(run, from + 1, Likeness.LOWERED);
    List<Term> first = run.get(0);
    for (List<Term> items : run.subList(1, run.size())) {
      for (int i = from; i < end; i++) {
        ids.share(first.get(i), items.get(i));
      }
    }
    return Terms.seq(Terms.seq(first.subList(from, end)), part(run, end));
  }

  /** The first index, from one on, at which the branches differ or one has run out. */
  private static int endOfShared(List<List<Term>> group, int from, Likeness likeness) {
    List<Term> first = group.get(0);
    for (int index = from; ; index++) {
      if (hasRunOut(first, index)) {
        return index;
      }
      for (List<Term> items : group.subList(1, group.size())) {
        if (hasRunOut(items, index) || !likeness.holds(first.get(index), items.get(index))) {
          return index;
        }
      }
    }
  }

  /** Cuts the branches into runs of neighbours that are like the first of their run. */
  private static List<List<List<Term>>> runs(
      List<List<Term>> branches, BiPredicate<List<Term>, List<Term>> alike) {
    List<List<List<Term>>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= branches.size(); i++) {
      if (i == branches.size() || !alike.test(branches.get(start), branches.get(i))) {
        runs.add(branches.subList(start, i));
        start = i;
      }
    }
    return runs;
  }

  private static boolean hasRunOut(List<Term> items, int index) {
    return index == items.size() || Terms.isEnding(items.get(index));
  }

  private static Term from(List<Term> items, int index) {
    return Terms.seq(items.subList(index, items.size()));
  }
}
