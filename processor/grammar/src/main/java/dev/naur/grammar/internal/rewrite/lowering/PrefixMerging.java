package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;

/**
 * Makes neighbours that begin with the same items, as written, count as one until they part. One
 * that has run out comes last. Depth-first order is then the order of preference.
 *
 * <pre>
 * 'a' | 'a' 'b' | 'c' | 'a' 'd'    becomes    'a' ('b' . | .) | 'c' . | 'a' 'd' .
 * </pre>
 *
 * Where such items run differently, the neighbours stand in the same order but stay apart.
 * docs/limits.md lists the four cases, and promises their results. In this one, under
 * {@code @Skip}, {@code 'a'} is a keyword only where no {@code ~} follows:
 *
 * <pre>
 * 'a' | 'a' ~ '!' | 'a' '?'    becomes    'a' '!' . | 'a'k ('?' . | .)
 * </pre>
 */
public final class PrefixMerging {
  /** The index of the first item of an infix or postfix operator after its left operand. */
  private static final int OPERATOR = 1;

  /** For ANTLR the earlier alternative always wins, so nothing is merged. */
  private final boolean keepsOrder;

  private final MarkNumbers ids;
  private final Likeness likeness;
  private final BinaryOperator<Term> joinOperands;

  /** For a group, or a rule without levels. */
  public PrefixMerging(LoweredRules rules) {
    this(rules, (operand, enclosed) -> Terms.choice(List.of(operand, enclosed)));
  }

  /**
   * For a rule with levels.
   *
   * @param joinOperands gives the choice of a branch that is a right operand and one that begins
   *     with the same item, enclosed
   */
  public PrefixMerging(LoweredRules rules, BinaryOperator<Term> joinOperands) {
    this.keepsOrder = rules.coded() != null;
    this.ids = rules.ids();
    this.likeness = rules.likeness();
    this.joinOperands = joinOperands;
  }

  /** The choice of these branches. */
  public Term choice(List<Term> branches) {
    return keepsOrder ? Terms.choice(apart(branches)) : merge(possible(branches), 0);
  }

  /**
   * Merges the infix and postfix operators of a rule with levels. Those that share only their rank
   * and left operand, as {@code +} and {@code -} do, stay branches of their loop, for one switch.
   */
  public List<Term> operators(List<Term> tails) {
    if (keepsOrder) {
      return apart(tails);
    }
    List<Term> merged = new ArrayList<>();
    for (List<Branch> neighbours : neighbours(possible(tails), OPERATOR)) {
      for (List<Branch> level : cut(neighbours, OPERATOR, (a, b) -> a.rank() == b.rank())) {
        merged.add(Terms.seq(new Term.Rank(level.get(0).rank()), merge(level, 0)));
      }
    }
    return merged;
  }

  private static List<Term> apart(List<Term> branches) {
    List<Term> possible = new ArrayList<>(branches);
    possible.removeIf(Terms::fails);
    return possible;
  }

  private static List<Branch> possible(List<Term> branches) {
    return branches.stream().filter(branch -> !Terms.fails(branch)).map(Branch::of).toList();
  }

  /** What the branches read from an index on: all that they share, then the choice of the rest. */
  private Term merge(List<Branch> group, int from) {
    if (group.size() < 2) {
      return group.isEmpty() ? Terms.FAIL : rest(group.get(0), from);
    }
    int index = from;
    while (allRunAlike(group, index)) {
      for (Branch other : group.subList(1, group.size())) {
        ids.share(item(group.get(0), index), item(other, index));
      }
      index++;
    }
    List<Term> ways = new ArrayList<>();
    for (List<Branch> neighbours : neighbours(group, index)) {
      ways.addAll(ways(neighbours, index));
    }
    for (Branch branch : runOut(group, index)) {
      ways.add(rest(branch, index));
    }
    return Terms.seq(Terms.seq(group.get(0).items().subList(from, index)), Terms.choice(ways));
  }

  /**
   * The branches that come of neighbours whose item at an index is written alike. If it is the
   * right operand of one and enclosed in the others, it is first read as that operand.
   */
  private List<Term> ways(List<Branch> neighbours, int index) {
    List<Branch> others = new ArrayList<>();
    List<Term> ways = new ArrayList<>();
    for (Branch branch : neighbours) {
      Term.Call call = Terms.plainCall(item(branch, index));
      if (call != null && call.floor() != 0 && isOfSameRule(call, neighbours, index)) {
        ways.add(rest(branch, index));
      } else {
        others.add(branch);
      }
    }
    boolean afterOperand = !ways.isEmpty();
    for (List<Branch> piece : cut(others, index, (a, b) -> runAlike(a, b, index))) {
      Term way = merge(piece, index);
      ways.addAll(
          afterOperand
              ? Terms.branches(joinOperands.apply(ways.remove(ways.size() - 1), way))
              : List.of(way));
      afterOperand = false;
    }
    return ways;
  }

  /**
   * Under {@code %above} a right operand lacks readings of an enclosed one, and cannot stand for
   * it.
   */
  private static boolean isOfSameRule(Term.Call operand, List<Branch> neighbours, int index) {
    return neighbours.stream()
        .map(branch -> Terms.plainCall(item(branch, index)))
        .allMatch(call -> call == null || call.floor() != 0 || call.key().equals(operand.key()));
  }

  /** Of the branches that go on at an index, the runs whose item there is written alike. */
  private List<List<Branch>> neighbours(List<Branch> group, int index) {
    return runs(
        group.stream().filter(branch -> branch.items().size() > index).toList(),
        (a, b) -> likeness.areWrittenAlike(item(a, index), item(b, index)));
  }

  private static List<Branch> runOut(List<Branch> group, int index) {
    return group.stream().filter(branch -> branch.items().size() == index).toList();
  }

  /** Cuts neighbours that are written alike through an index into the pieces that can be merged. */
  private List<List<Branch>> cut(
      List<Branch> neighbours, int index, BiPredicate<Branch, Branch> canMerge) {
    List<List<Branch>> pieces = runs(neighbours, canMerge);
    return pieces.size() == 1 ? pieces : runs(inOrder(neighbours, index + 1), canMerge);
  }

  /**
   * The order that merging would give, except that a branch which runs out with a right operand
   * stays where it is written. Apart, {@code e '?' e} must come before {@code e '?' e ':' e} for
   * the colon of {@code a ? b ? c : d} to join the nearest question mark, and after it for {@code
   * parsePrefix} to take a colon at all. So the author chooses.
   */
  private List<Branch> inOrder(List<Branch> group, int from) {
    int index = from;
    while (group.size() > 1 && allRunAlike(group, index)) {
      index++;
    }
    int parting = index;
    List<Branch> ordered = new ArrayList<>();
    for (List<Branch> part : runs(group, (a, b) -> stays(a, parting) == stays(b, parting))) {
      for (List<Branch> run : neighbours(part, parting)) {
        ordered.addAll(run.size() == 1 ? run : inOrder(run, parting + 1));
      }
      ordered.addAll(runOut(part, parting));
    }
    return ordered;
  }

  private static boolean stays(Branch branch, int index) {
    return branch.items().size() == index && branch.endsWithOperand();
  }

  private static boolean allRunAlike(List<Branch> group, int index) {
    return runOut(group, index).isEmpty()
        && group.stream().skip(1).allMatch(other -> runAlike(group.get(0), other, index));
  }

  private static boolean runAlike(Branch a, Branch b, int index) {
    return Likeness.runAlike(item(a, index), item(b, index));
  }

  /** Cuts the branches into runs that are like the first of their run. */
  private static List<List<Branch>> runs(List<Branch> branches, BiPredicate<Branch, Branch> alike) {
    List<List<Branch>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= branches.size(); i++) {
      if (i == branches.size() || !alike.test(branches.get(start), branches.get(i))) {
        runs.add(branches.subList(start, i));
        start = i;
      }
    }
    return runs;
  }

  private static Term item(Branch branch, int index) {
    return branch.items().get(index);
  }

  private static Term rest(Branch branch, int from) {
    List<Term> items = branch.items();
    return Terms.seq(Terms.seq(items.subList(from, items.size())), Terms.seq(branch.end()));
  }
}
