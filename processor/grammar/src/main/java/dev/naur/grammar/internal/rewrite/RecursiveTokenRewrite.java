package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the last round of a token's loop from those that only make its left operand. The others run
 * no action, and only in the last does a difference test its longest match. So each branch ends
 * with a choice: to go round again, or to stop.
 *
 * <pre>
 * loop('1' . ->1; (LEFT 'L' . ->1 | ()))
 *     becomes    loop('1' (. ->1 | . ->2); LEFT 'L' (. ->1 | . ->2); ())
 * </pre>
 *
 * Else, given {@code n ::= [0-9]+} to an {@code int} and {@code n ::= n 'L'} to a {@code long}, the
 * first action would refuse {@code 99999999999L}.
 */
final class RecursiveTokenRewrite {
  /** The state of the loop that has a match of the token in hand. */
  private final int goal;

  /** A new state, which only leaves the loop. */
  private final int exit;

  private final boolean dropsValues;

  private RecursiveTokenRewrite(int goal, int exit, boolean dropsValues) {
    this.goal = goal;
    this.exit = exit;
    this.dropsValues = dropsValues;
  }

  /** The loop of a token without levels, changed if its last round differs. */
  static Term setApart(Term.Loop loop, ProductionId key, Rule token) {
    List<Term> states = loop.states();
    boolean isDirect = states.size() == 2;
    boolean dropsValues =
        isDirect
            && key.use() != ProductionId.Use.LAZY
            && token.is(Rule.Trait.VALUED)
            && !readsItself(token);
    boolean outermost = key.use() == ProductionId.Use.OUTERMOST;
    if (!dropsValues && !outermost) {
      return loop;
    }
    int goal = 1;
    while (!Terms.branches(states.get(goal)).contains(Terms.EMPTY)) {
      goal++;
    }
    RecursiveTokenRewrite rounds = new RecursiveTokenRewrite(goal, states.size(), dropsValues);
    List<Term> changed = new ArrayList<>();
    for (Term state : states) {
      changed.add(rounds.state(state, outermost && changed.isEmpty()));
    }
    changed.add(Terms.EMPTY);
    return new Term.Cycle(changed);
  }

  private static boolean readsItself(Rule token) {
    for (Alternative alternative : token.alternatives()) {
      Value value = alternative.value();
      for (Value part : value == null ? List.<Value>of() : CaptureSites.all(value)) {
        if (part instanceof Value.OfRule rule && rule.item().name().equals(token.name())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The state without its way out. */
  private Term state(Term state, boolean testsLongest) {
    List<Term> branches = new ArrayList<>();
    for (Term branch : Terms.branches(state)) {
      if (testsLongest && TokenRewrite.isDifference(Terms.first(branch))) {
        addDifference(Terms.first(branch), Terms.rest(branch), branches);
      } else if (!branch.equals(Terms.EMPTY)) {
        branches.add(forked(branch));
      }
    }
    return Terms.choice(branches);
  }

  /** Adds a base that begins with a difference. It may have merged with longer ones. */
  private void addDifference(Term difference, Term rest, List<Term> branches) {
    List<Term> ways = new ArrayList<>();
    for (Term way : Terms.branches(rest)) {
      List<Term> items = Terms.items(way);
      if (Terms.isEnding(items.get(0)) && reachesGoal(items)) {
        branches.add(Terms.seq(TokenRewrite.testingLongest(difference), stopping(items)));
        ways.add(goingOn(items));
      } else {
        ways.add(forked(way));
      }
    }
    branches.add(Terms.seq(difference, Terms.choice(ways)));
  }

  private Term forked(Term term) {
    List<Term> items = Terms.items(term);
    if (!reachesGoal(items)) {
      return term instanceof Term.Seq || term instanceof Term.Choice
          ? term.map(this::forked)
          : term;
    }
    Branch branch = Branch.of(items);
    return Terms.seq(
        branch.beforeEnd(), Terms.choice(List.of(goingOn(branch.end()), stopping(branch.end()))));
  }

  private boolean reachesGoal(List<Term> items) {
    Term.Goto jump = Branch.of(items).jump();
    return jump != null && jump.state() == goal;
  }

  private Term goingOn(List<Term> endings) {
    List<Term> changed = new ArrayList<>(endings);
    if (dropsValues && endings.get(0) instanceof Term.Reduce reduce) {
      changed.set(0, new Term.Reduce(reduce.sites(), reduce.node(), null, 0));
    }
    return Terms.seq(changed);
  }

  private Term stopping(List<Term> endings) {
    return Terms.seq(Terms.seq(endings.subList(0, endings.size() - 1)), new Term.Goto(exit));
  }
}
