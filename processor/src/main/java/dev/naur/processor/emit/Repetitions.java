package dev.naur.processor.emit;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.flow.Lead;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.List;

/** Writes an option or a repetition. Each iteration past the least number is a choice. */
final class Repetitions {
  /** A larger item that is required once is not written twice. */
  private static final int MAX_COPIED = 8;

  private final Statements statements;
  private final CompiledMethod method;
  private final Compilation unit;
  private final Body body;
  private final String id;

  Repetitions(Statements statements) {
    this.statements = statements;
    this.method = statements.method;
    this.unit = statements.unit;
    this.body = statements.body;
    this.id = method.nextId();
  }

  /**
   * Writes it.
   *
   * @param skipFollows whether what comes next skips first, so that this may leave that done
   */
  void write(Term.Repeat repeat, Ahead follow, Block block, boolean last, boolean skipFollows) {
    if (!repeat.separator().equals(Terms.EMPTY)) {
      throw new CompiledMethod.EngineOnly();
    }
    method.variables.declareBefore(repeat, block);
    Term item = repeat.item();
    Ahead inner = body.follows(repeat, follow).get(0);
    int required = repeat.min();
    int done = 0;
    if (required == repeat.max() || (required > 0 && Terms.size(item) <= MAX_COPIED)) {
      required(item, required, inner, block);
      done = required;
    }
    if (done < repeat.max()) {
      int max = repeat.max() == Term.UNBOUNDED ? Term.UNBOUNDED : repeat.max() - done;
      further(
          new Term.Repeat(item, Terms.EMPTY, required - done, max),
          inner,
          follow,
          block,
          last && repeat.max() == 1,
          skipFollows);
    }
  }

  private void required(Term item, int count, Ahead follow, Block block) {
    if (count > 1) {
      block.moved();
    }
    Block each = block.inner(block.failure);
    statements.write(item, follow, each, false);
    String n = "n" + id;
    block.add(
        count == 1 ? "" : "for (int " + n + " = 0; " + n + " < " + count + "; " + n + "++)", each);
    block.moved();
  }

  private void further(
      Term.Repeat repeat,
      Ahead inner,
      Ahead follow,
      Block block,
      boolean last,
      boolean skipFollows) {
    Term item = repeat.item();
    String from = "from" + id;
    String n = "n" + id;
    boolean once = repeat.max() == 1 && repeat.min() == 0;
    if (!once) {
      block.moved();
    }
    String rival = unit.anyOf(body.rivals(item, follow), from, block.skipped);
    CodePointSet run = Simplifier.oneChar(item);
    if (run != null
        && Tests.ignoresPairs(run)
        && rival.equals("false")
        && repeat.min() == 0
        && repeat.max() == Term.UNBOUNDED) {
      if (!run.isEmpty()) {
        block.line("while (" + unit.tests.member(run, "p") + ") p++");
      }
      block.unbounded = true;
      return;
    }
    boolean mayBeEmpty = body.first(item).passes();
    String optional = repeat.min() == 0 ? "" : n + " >= " + repeat.min() + " && ";
    Guard guard =
        repeat.min() > 0
            ? new Guard(false, null, null)
            : Guard.of(unit, body.first(item).nonEmpty());
    Label loop = new Label((once ? "option" : "loop") + id);

    Block round = block.inner(block.failure);
    boolean skipsAhead = !round.skipped && !mayBeEmpty && body.lead(item) == Lead.SKIPS;
    Block tried = round.inner(block.failure);
    Block attempt = tried.inner(new Label(method.fresh("iteration")));
    attempt.skipped |= skipsAhead;
    if (skipsAhead) {
      attempt.next = null;
      attempt.literal = null;
    }
    guard.passed(attempt);
    // What an iteration adds to lists waits until nothing in it can fail any more.
    List<Term> notes = Terms.items(item).stream().filter(Term.Taken.class::isInstance).toList();
    Term reading = Terms.seq(Terms.items(item).stream().filter(t -> !notes.contains(t)).toList());
    statements.write(reading, inner, attempt, last && !mayBeEmpty);
    attempt.failIf(mayBeEmpty ? optional + "p == " + from : "false");
    boolean attemptRisky = attempt.risky || (attempt.unbounded && !rival.equals("false"));
    String possible =
        rival.equals("false") || optional.isEmpty() ? rival : optional + "(" + rival + ")";
    new Rivalry(statements, inner).write(attempt, possible, !(last && method.callsItself(item)));
    notes.forEach(note -> statements.write(note, inner, attempt, false));
    attempt.line(once ? loop.leave() : "continue " + loop.name);

    boolean mayFail = attempt.failure.used;
    boolean restores = skipsAhead && (!skipFollows || mayFail);
    if (mayFail) {
      tried.addLabelled(attempt);
      tried.failIf(repeat.min() == 0 ? "false" : n + " < " + repeat.min());
      statements.retry(attemptRisky, id, from, tried);
      if (once) {
        method.variables.forget(reading, tried);
      }
    } else {
      tried.splice(attempt);
    }
    if (mayFail || restores || !rival.equals("false")) {
      round.line("int " + from + " = p");
    }
    if (mayFail) {
      statements.save(attemptRisky, id, round);
    }
    if (skipsAhead) {
      round.skip();
    }
    String at = guard.skips() && !round.skipped ? "skip(p)" : "p";
    round.add("if (" + guard.test(unit.tests, at) + ")", tried);
    if (skipsAhead && !skipFollows) {
      round.line("p = " + from);
    }
    if (!once) {
      round.line("break");
    }
    boolean counted = repeat.min() > 0 || repeat.max() != Term.UNBOUNDED;
    String bound = repeat.max() == Term.UNBOUNDED ? "" : n + " < " + repeat.max();
    String head = counted ? "for (int " + n + " = 0; " + bound + "; " + n + "++)" : "while (true)";
    block.add(loop.name + ":" + (once ? "" : " " + head), round);
    block.unbounded |= !once;
    block.moved();
  }
}
