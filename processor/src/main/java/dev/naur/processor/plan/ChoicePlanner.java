package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Decision;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Plans a choice: a switch if the next char picks the branch, else a chain of guarded attempts. */
final class ChoicePlanner {
  private static final int MAX_CASES = 16;

  private final TermPlanner here;
  private final MethodPlanner method;
  private final TermLookahead body;
  private final LexemeTable lexemes;
  private final Term.Choice choice;
  private final List<Term> branches;
  private final List<Guard> guards = new ArrayList<>();

  /** The one skip whose text the guards look past, if it is not yet passed. */
  private int looksPast = ProductionId.NO_SKIP;

  ChoicePlanner(TermPlanner here, Term.Choice choice) {
    this.here = here;
    this.method = here.method;
    this.body = here.body;
    this.lexemes = here.facts.lexemes;
    this.choice = choice;
    this.branches = choice.branches();
  }

  Step plan() {
    Step skip = here.skipAhead(choice);
    for (Term branch : branches) {
      Guard guard = Guard.of(lexemes, body.first(branch));
      int remaining = here.known.skipped.remaining(guard.skip());
      looksPast = looksPast == ProductionId.NO_SKIP ? remaining : looksPast;
      guards.add(remaining == looksPast || remaining == ProductionId.NO_SKIP ? guard : Guard.NONE);
    }
    return here.moving(Step.of(here.declare(choice), skip, fitsSwitch() ? asSwitch() : asChain()));
  }

  private boolean fitsSwitch() {
    CodePointSet seen = CodePointSet.EMPTY;
    for (Guard guard : guards) {
      CodePointSet units = guard.units();
      if (units == null
          || units.isEmpty()
          || !here.known.skipped.covers(guard.skip())
          || units.intersects(seen)
          || count(units) > MAX_CASES) {
        return false;
      }
      seen = seen.union(units);
    }
    return guards.size() > 2;
  }

  private static int count(CodePointSet set) {
    int[] ranges = set.ranges();
    int count = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      count += ranges[i + 1] - ranges[i] + 1;
    }
    return count;
  }

  private Step asSwitch() {
    List<Step.Case> cases = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Known at = here.known.copy();
      at.passed(guards.get(i).onOneChar());
      cases.add(
          new Step.Case(
              Objects.requireNonNull(guards.get(i).units()),
              here.plan(branches.get(i), here.follow, at)));
    }
    return new Step.Switch(cases);
  }

  private Step asChain() {
    List<Decision> decisions = here.facts.decisions.ofChoice(body, branches, here.follow);
    if (endsToken() && decisions.stream().anyMatch(one -> one.kind() == Decision.Kind.OPEN)) {
      return asLongestBranch();
    }

    List<Step.Link> links = new ArrayList<>();
    boolean exhaustive = false;
    for (int i = 0; i < branches.size() && !exhaustive; i++) {
      Step.Link link = link(i, decisions.get(i));
      links.add(link);
      exhaustive = link.rank() == 0 && link.guard().passesAll() && !link.attempt().retried();
    }
    return new Step.Chain(links, looksPast, exhaustive);
  }

  /** Whether only the length of its match counts, as for the kinds of comment in a skip. */
  private boolean endsToken() {
    ProductionId.Context context = method.key.context();
    LookaheadSet next = body.resolve(here.follow);
    return (context == ProductionId.Context.TOKEN || context == ProductionId.Context.LEXICAL)
        && next.ends()
        && next.isNothing()
        && !method.tailCalls.areIn(choice)
        && !Terms.any(choice, Terms::isEnding)
        && !new TokenPlanner(here).needsReading(choice);
  }

  private Step asLongestBranch() {
    List<Step.Link> links = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Known at = here.known.copy();
      at.passed(guards.get(i));
      Step reading = here.plan(branches.get(i), here.follow, at);
      links.add(
          new Step.Link(
              0,
              guards.get(i),
              false,
              new Attempt(branches.get(i), reading, false, null, Step.NOTHING, true)));
    }
    return new Step.LongestBranch(links);
  }

  private Step.Link link(int index, Decision decision) {
    Term term = branches.get(index);
    Branch branch = Branch.of(term);
    Guard guard = guards.get(index);
    Known at = here.known.copy();
    boolean passesSkip = !at.skipped.covers(guard.skip()) && body.leadingSkip(term) == guard.skip();
    if (passesSkip) {
      at.skip(guard.skip());
    }
    at.passed(guard);
    LookaheadSet next =
        Terms.all(term, Term.Goto.class).stream()
            .map(body::first)
            .reduce(LookaheadSet::or)
            .orElse(LookaheadSet.EMPTY)
            .then(here.follow);
    // Merged alternatives end inside the branch, and by then one of them has made its value.
    boolean endsInside = branch.end().isEmpty() && Terms.any(term, Terms::isEnding);
    Step reading = here.plan(branch.beforeEnd(), endsInside ? here.follow : next, at);
    boolean mayDrop = (!endsInside || isRoot()) && hasOneEnd(term) && !method.tailCalls.areIn(term);
    Conflict conflict = method.conflict(decision, here.known.skipped, mayDrop ? next : null);
    List<Step> end =
        branch.end().stream().map(ending -> here.plan(ending, here.follow, at)).toList();
    boolean barred =
        branch.rank() != 0 && here.facts.flow.floors(method.key).higher(branch.rank()) != null;
    return new Step.Link(
        barred ? branch.rank() : 0,
        guard,
        passesSkip,
        Attempt.of(term, reading, false, conflict, Step.of(end), laterMayBegin(index)));
  }

  /**
   * Whether what follows a branch is the same however it matched. In a loop it is not, if the
   * branch has several jumps, or jumps with nothing read.
   */
  private boolean hasOneEnd(Term branch) {
    long jumps = Terms.all(branch, Term.Goto.class).stream().distinct().count();
    return jumps == 0 || (jumps == 1 && !body.first(Terms.withoutJumps(branch)).nullable());
  }

  /** Whether the branches are whole alternatives, which share no value. */
  private boolean isRoot() {
    return choice.equals(
        method.term instanceof Term.Loop loop ? loop.states().get(0) : method.term);
  }

  /** Whether a later branch could be of use where this one's guard has passed. */
  private boolean laterMayBegin(int index) {
    for (int i = index + 1; i < branches.size(); i++) {
      LookaheadSet first = body.first(branches.get(i));
      Guard later = first.nullable() ? Guard.of(lexemes, first.then(here.follow)) : guards.get(i);
      if (!guards.get(index).rulesOut(later, lexemes)) {
        return true;
      }
    }
    return false;
  }
}
