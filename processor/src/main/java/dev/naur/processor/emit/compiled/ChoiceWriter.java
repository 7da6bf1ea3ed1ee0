package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.LeadingSkip;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.SecondLexeme;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.emit.java.Label;
import dev.naur.processor.plan.Guard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Writes a choice: it tries in order the branches that can begin here, and counts an open choice if
 * one matches while a later one was still possible.
 */
final class ChoiceWriter {
  private static final int MAX_CASES = 16;

  private final TermWriter statements;
  private final CompiledMethod method;
  private final Compilation unit;
  private final TermLookahead body;
  private final LexemeTable lexemes;
  private final Term.Choice choice;
  private final List<Term> branches;
  private final List<Guard> guards = new ArrayList<>();
  private final LookaheadSet follow;
  private final String id;
  private final String from;

  /** Whether a branch so far can be given up for a later one. */
  private boolean retries;

  /** Whether such a branch may leave choices open when it fails. */
  private boolean risky;

  /** Whether a branch so far looks for rivals where the choice began. */
  private boolean looksBack;

  ChoiceWriter(TermWriter statements, Term.Choice choice, LookaheadSet follow) {
    this.statements = statements;
    this.method = statements.method;
    this.unit = statements.unit;
    this.body = statements.body;
    this.lexemes = unit.flow.lexemes();
    this.choice = choice;
    this.branches = choice.branches();
    this.follow = follow;
    this.id = method.nextId();
    this.from = "from" + id;
    for (Term branch : branches) {
      guards.add(Guard.of(lexemes, body.first(branch)));
    }
  }

  void write(Block block) {
    if (branches.isEmpty()) {
      block.failIf(Condition.TRUE);
      return;
    }
    method.variables.declareBefore(choice, block);
    if (body.lead(choice) == LeadingSkip.SKIPS) {
      block.skip();
    }
    if (fitsSwitch(block)) {
      asSwitch(block);
    } else {
      asChain(block);
    }
    block.moved();
  }

  /** Whether the next char alone picks the branch. */
  private boolean fitsSwitch(Block block) {
    CodePointSet seen = CodePointSet.EMPTY;
    for (Guard guard : guards) {
      CodePointSet units = guard.units();
      if (units == null
          || units.isEmpty()
          || (guard.skips() && !block.skipped)
          || units.intersects(seen)
          || labels(units).size() > MAX_CASES) {
        return false;
      }
      seen = seen.union(units);
    }
    return guards.size() > 2;
  }

  /** The chars as Java, but no more than shows that they are too many. */
  private static List<String> labels(CodePointSet set) {
    List<String> labels = new ArrayList<>();
    int[] ranges = set.ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      for (int c = ranges[i]; c <= ranges[i + 1] && labels.size() <= MAX_CASES; c++) {
        labels.add(JavaText.character(c));
      }
    }
    return labels;
  }

  private void asSwitch(Block block) {
    Block cases = block.inner();
    for (int i = 0; i < branches.size(); i++) {
      Block branch = cases.inner();
      guards.get(i).onOneChar().passed(branch);
      List<String> labels = labels(Objects.requireNonNull(branch.next));
      statements.write(branches.get(i), follow, branch);
      cases.add("case " + String.join(", ", labels) + " ->", branch);
    }
    Block none = cases.inner();
    none.line(block.fail());
    cases.add("default ->", none);
    block.add("switch (input[p])", cases);
  }

  private void asChain(Block block) {
    boolean looksPastSkip = !block.skipped && guards.stream().anyMatch(Guard::skips);
    String next = looksPastSkip ? "next" + id : "p";
    List<LookaheadSet> rivals = body.rivals(branches, follow);
    Label done = new Label("choice" + id);
    Block chain = block.inner();
    boolean exhaustive = false;
    for (int i = 0; i < branches.size() && !exhaustive; i++) {
      exhaustive = link(i, rivals.get(i), next, done, chain);
    }
    if (!exhaustive) {
      chain.line(block.fail());
    }
    if (retries || looksBack) {
      block.line("int " + from + " = p");
    }
    if (looksPastSkip) {
      block.line("int " + next + " = skip(p)");
    }
    if (retries) {
      statements.save(risky, id, block);
    }
    block.addLabelled(done, chain);
  }

  /**
   * Adds one branch under its guard, and tells whether no later one can be reached.
   *
   * @param next the offset after skipped text
   */
  private boolean link(int index, LookaheadSet rivals, String next, Label done, Block chain) {
    Term branch = branches.get(index);
    Guard guard = guards.get(index);
    boolean othersMay = laterMayBegin(index);
    Block tried = chain.inner();
    Block attempt = othersMay ? tried.inner(new Label(method.fresh("branch"))) : tried.inner();
    if (!chain.skipped && guard.skips() && body.lead(branch) == LeadingSkip.SKIPS) {
      attempt.moveTo(next);
      attempt.movedPastSkip();
    }
    guard.passed(attempt);
    boolean attemptRisky = attempt(index, rivals, attempt, chain.skipped);
    Condition test =
        admits(Branch.of(branch).rank()).and(guard.test(unit.tests, guard.skips() ? next : "p"));
    boolean mayFail = othersMay && attempt.failure.used;
    boolean exhaustive = test.isTrue() && !mayFail;
    if (!exhaustive) {
      attempt.line(done.leave());
    }
    if (mayFail) {
      tried.addLabelled(attempt);
      statements.retry(attemptRisky, id, from, tried);
      method.variables.forget(branch, tried);
      retries = true;
      risky |= attemptRisky;
    } else {
      tried.splice(attempt);
    }
    chain.addIf(test, tried);
    return exhaustive;
  }

  /** Writes one branch, and tells whether a failure of it may leave choices open. */
  private boolean attempt(int index, LookaheadSet ownRivals, Block attempt, boolean skipped) {
    Term branch = branches.get(index);
    Branch parts = Branch.of(branch);
    Term reading = parts.beforeEnd();
    Set<Term.Goto> jumps = new LinkedHashSet<>(Terms.all(branch, Term.Goto.class));
    LookaheadSet next =
        jumps.stream()
            .map(body::first)
            .reduce(LookaheadSet::or)
            .orElse(LookaheadSet.EMPTY)
            .then(follow);
    boolean endsInside = parts.end().isEmpty() && Terms.any(reading, Terms::isEnding);
    statements.write(reading, endsInside ? follow : next, attempt);

    LookaheadSet callers = leftToCallers(parts.rank());
    LookaheadSet wider = follow.or(callers);
    LookaheadSet firsts = callers.isNothing() ? ownRivals : body.rivals(branches, wider).get(index);
    boolean mayLeaveOpen =
        attempt.risky
            || (attempt.unbounded && !firsts.isNothing())
            || jumps.stream().anyMatch(Term.Goto::nonassoc);
    if (!firsts.isNothing()) {
      // Rivals are judged where the branch ends, so it must really have read up to there.
      boolean isPlain =
          jumps.size() <= 1
              && (jumps.isEmpty() || !body.first(Terms.withoutJumps(branch)).passes())
              && !method.goesRoundIn(branch);
      SecondLexeme.Rivals rivals =
          isPlain
              ? unit.seconds.narrow(body, branches, index, wider, firsts)
              : new SecondLexeme.Rivals(firsts, LookaheadSet.NONE);
      new OpenChoiceWriter(statements, next)
          .write(
              attempt, isPossible(rivals, branch, skipped), isPlain && (!endsInside || isRoot()));
    }
    for (Term ending : parts.end()) {
      statements.write(ending, follow, attempt);
    }
    return mayLeaveOpen;
  }

  /** Whether the floor lets an operator of this rank be taken. */
  private Condition admits(int rank) {
    return rank == 0 || unit.floors(method.key).higher(rank) == null
        ? Condition.TRUE
        : Condition.less("floor", rank + 1);
  }

  /** The operators that callers may be waiting to take, in a call that admits this rank. */
  private LookaheadSet leftToCallers(int rank) {
    Integer floor = unit.floors(method.key).floor(rank);
    return floor == null ? LookaheadSet.NONE : body.operators(other -> other < floor);
  }

  /** Holds at the end of a branch if one of its rivals could have been taken. */
  private Condition isPossible(SecondLexeme.Rivals rivals, Term branch, boolean skipped) {
    Condition atStart = unit.rivals.beside(body.first(branch), rivals.firsts(), from, skipped);
    looksBack |= !atStart.isFalse();
    return atStart.or(unit.rivals.anyOf(rivals.seconds(), "p", false));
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
      Guard later = first.passes() ? Guard.of(lexemes, first.then(follow)) : guards.get(i);
      if (!guards.get(index).rulesOut(later, lexemes)) {
        return true;
      }
    }
    return false;
  }
}
