package dev.naur.processor.emit;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.flow.Lead;
import dev.naur.processor.flow.Seconds;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Writes a choice: it tries in order the branches that can begin here, and counts an open choice if
 * one matches while a later one was still possible.
 */
final class Choices {
  private static final int MAX_CASES = 16;

  private final Statements statements;
  private final CompiledMethod method;
  private final Compilation unit;
  private final Body body;
  private final String id;

  /** Whether the branches are whole alternatives, which share no value. */
  private boolean isRoot;

  Choices(Statements statements) {
    this.statements = statements;
    this.method = statements.method;
    this.unit = statements.unit;
    this.body = statements.body;
    this.id = method.nextId();
  }

  void write(Term.Choice choice, Ahead follow, Block block, boolean last) {
    List<Term> branches = choice.branches();
    if (branches.isEmpty()) {
      block.failIf("true");
      return;
    }
    isRoot =
        choice.equals(method.term instanceof Term.Loop loop ? loop.states().get(0) : method.term);
    method.variables.declareBefore(choice, block);
    if (body.lead(choice) == Lead.SKIPS) {
      block.skip();
    }
    List<Guard> guards =
        branches.stream().map(branch -> Guard.of(unit, body.first(branch))).toList();
    if (fitsSwitch(guards, block)) {
      asSwitch(branches, guards, follow, block, last);
    } else {
      asChain(branches, guards, follow, block, last);
    }
    block.moved();
  }

  /** Whether the next char alone picks the branch. */
  private static boolean fitsSwitch(List<Guard> guards, Block block) {
    CodePointSet seen = CodePointSet.EMPTY;
    for (Guard guard : guards) {
      CodePointSet units = guard.units();
      if (units == null
          || units.isEmpty()
          || (guard.skips() && !block.skipped)
          || units.intersects(seen)
          || members(units).size() > MAX_CASES) {
        return false;
      }
      seen = seen.union(units);
    }
    return guards.size() > 2;
  }

  private static List<Integer> members(CodePointSet set) {
    List<Integer> members = new ArrayList<>();
    int[] ranges = set.ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      for (int c = ranges[i]; c <= ranges[i + 1] && members.size() <= MAX_CASES; c++) {
        members.add(c);
      }
    }
    return members;
  }

  private void asSwitch(
      List<Term> branches, List<Guard> guards, Ahead follow, Block block, boolean last) {
    Block cases = block.inner(block.failure);
    for (int i = 0; i < branches.size(); i++) {
      Block branch = cases.inner(block.failure);
      guards.get(i).onOneChar().passed(branch);
      StringJoiner labels = new StringJoiner(", ", "case ", " ->");
      members(Objects.requireNonNull(branch.next)).forEach(c -> labels.add(JavaText.character(c)));
      statements.write(branches.get(i), follow, branch, last);
      cases.add(labels.toString(), branch);
    }
    Block none = cases.inner(block.failure);
    none.line(block.fail());
    cases.add("default ->", none);
    block.add("switch (input[p])", cases);
  }

  private void asChain(
      List<Term> branches, List<Guard> guards, Ahead follow, Block block, boolean last) {
    String from = "from" + id;
    boolean looksPastSkip = !block.skipped && guards.stream().anyMatch(Guard::skips);
    String next = looksPastSkip ? "next" + id : "p";
    List<Ahead> rivals = body.rivals(branches, follow);
    Label done = new Label("choice" + id);
    Block chain = block.inner(block.failure);
    boolean retries = false;
    boolean risky = false;
    boolean hasRivals = false;
    boolean exhaustive = false;
    for (int i = 0; i < branches.size() && !exhaustive; i++) {
      Term branch = branches.get(i);
      Guard guard = guards.get(i);
      boolean othersMay = laterMayBegin(i, branches, guards);
      Block tried = chain.inner(block.failure);
      Block attempt = tried.inner(othersMay ? new Label(method.fresh("branch")) : block.failure);
      if (looksPastSkip && guard.skips() && body.lead(branch) == Lead.SKIPS) {
        attempt.line("p = " + next);
        attempt.moved();
        attempt.skipped = true;
      }
      guard.passed(attempt);
      hasRivals |= rivals.get(i).any() || !rivals.get(i).lexemes().isEmpty();
      boolean attemptRisky =
          attempt(branches, i, rivals.get(i), follow, attempt, block.skipped, last);
      String test = guard.test(unit.tests, guard.skips() ? next : "p");
      boolean mayFail = othersMay && attempt.failure.used;
      exhaustive = test.equals("true") && !mayFail;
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
      chain.add(test.equals("true") ? "" : "if (" + test + ")", tried);
    }
    if (!exhaustive) {
      chain.line(block.fail());
    }
    if (retries || hasRivals) {
      block.line("int " + from + " = p");
    }
    if (looksPastSkip) {
      block.line("int " + next + " = skip(p)");
    }
    if (retries) {
      statements.save(risky, id, block);
    }
    block.add(done.used ? done.name + ":" : "", chain);
  }

  /** Writes one branch, and tells whether a failure of it may leave choices open. */
  private boolean attempt(
      List<Term> branches,
      int index,
      Ahead firsts,
      Ahead follow,
      Block attempt,
      boolean skipped,
      boolean last) {
    Term branch = branches.get(index);
    List<Term> items = Terms.items(branch);
    int length = items.size();
    while (length > 0 && Terms.isEnding(items.get(length - 1))) {
      length--;
    }
    Term reading = Terms.seq(items.subList(0, length));
    List<Term.Goto> jumps = Terms.all(branch, Term.Goto.class).stream().distinct().toList();
    Ahead next = jumps.stream().map(body::first).reduce(Ahead::or).orElse(Ahead.EMPTY).then(follow);
    boolean endsInside = length == items.size() && Terms.any(reading, Terms::isEnding);
    statements.write(reading, endsInside ? follow : next, attempt, last);
    boolean risky =
        attempt.risky
            || (attempt.unbounded && !firsts.equals(Ahead.NONE))
            || jumps.stream().anyMatch(Term.Goto::nonassoc);

    // Rivals are judged where the branch ends, so it must really have read up to there.
    boolean isPlain =
        jumps.size() <= 1
            && (jumps.isEmpty() || !body.first(Terms.withoutJumps(branch)).passes())
            && !(last && method.callsItself(branch));
    Seconds.Rivals rivals =
        isPlain
            ? unit.seconds.narrow(body, branches, index, follow, firsts)
            : new Seconds.Rivals(firsts, Ahead.NONE);
    String atStart = unit.anyOf(rivals.firsts(), "from" + id, skipped);
    String atEnd = unit.anyOf(rivals.seconds(), "p", false);
    new Rivalry(statements, next)
        .write(attempt, Tests.or(atStart, atEnd), isPlain && (!endsInside || isRoot));
    items
        .subList(length, items.size())
        .forEach(ending -> statements.write(ending, follow, attempt, false));
    return risky;
  }

  /** Whether a later branch could match where this one's guard has passed. */
  private boolean laterMayBegin(int index, List<Term> branches, List<Guard> guards) {
    Guard own = guards.get(index);
    CodePointSet units = own.units();
    for (int i = index + 1; i < branches.size(); i++) {
      Guard later = guards.get(i);
      if (units == null || later.units() == null || later.skips() != own.skips()) {
        return true;
      } else if (units.intersects(later.units())
          && (own.literal() == null
              || !unit.flow
                  .lexemes()
                  .overlapping(body.first(branches.get(index)), body.first(branches.get(i)))
                  .lexemes()
                  .isEmpty())) {
        return true;
      }
    }
    return false;
  }
}
