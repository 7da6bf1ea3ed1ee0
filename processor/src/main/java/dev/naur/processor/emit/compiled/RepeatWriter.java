package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.LeadingSkip;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.Label;
import dev.naur.processor.plan.CharRuns;
import dev.naur.processor.plan.Guard;
import java.util.ArrayList;
import java.util.List;

/** Writes an option or a repetition. Each iteration past the least number is a choice. */
final class RepeatWriter {
  /** A larger item that is required once is not written twice. */
  private static final int MAX_COPIED = 8;

  private final TermWriter statements;
  private final Compilation unit;
  private final TermLookahead body;
  private final LexemeTable lexemes;
  private final Term.Repeat repeat;
  private final LookaheadSet follow;
  private final LookaheadSet afterIteration;

  /** Whether what comes next skips first, so that this may leave that done. */
  private final boolean skipFollows;

  private final String id;
  private final String count;
  private final String from;

  RepeatWriter(
      TermWriter statements, Term.Repeat repeat, LookaheadSet follow, boolean skipFollows) {
    this.statements = statements;
    this.unit = statements.unit;
    this.body = statements.body;
    this.lexemes = unit.flow.lexemes();
    this.repeat = repeat;
    this.follow = follow;
    this.afterIteration = body.follows(repeat, follow).get(0);
    this.skipFollows = skipFollows;
    this.id = statements.method.nextId();
    this.count = "n" + id;
    this.from = "from" + id;
  }

  void write(Block block) {
    if (!repeat.separator().equals(Terms.EMPTY)) {
      throw new CompiledMethod.EngineOnly();
    }
    statements.method.variables.declareBefore(repeat, block);
    int done = 0;
    if (repeat.min() == repeat.max()
        || (repeat.min() > 0 && Terms.size(repeat.item()) <= MAX_COPIED)) {
      required(block);
      done = repeat.min();
    }
    if (done < repeat.max()) {
      int max = repeat.max() == Term.UNBOUNDED ? Term.UNBOUNDED : repeat.max() - done;
      further(repeat.min() - done, max, block);
      block.unbounded |= max > 1;
    }
    block.moved();
  }

  private void required(Block block) {
    if (repeat.min() > 1) {
      block.moved();
    }
    Block each = block.inner();
    statements.write(repeat.item(), afterIteration, each);
    block.add(repeat.min() == 1 ? "" : counting(repeat.min()), each);
    block.moved();
  }

  private String counting(int max) {
    String bound = max == Term.UNBOUNDED ? "" : count + " < " + max;
    return "for (int " + count + " = 0; " + bound + "; " + count + "++)";
  }

  private void further(int min, int max, Block block) {
    if (max > 1) {
      block.moved();
    }
    LookaheadSet rivals = body.rivals(repeat.item(), follow);
    CodePointSet run =
        min == 0 && max == Term.UNBOUNDED
            ? new CharRuns(statements).of(repeat.item(), rivals)
            : CodePointSet.EMPTY;
    Term item = CharRuns.rest(repeat.item(), run);
    if (item.equals(Terms.FAIL) && min == 0) {
      read(run, block);
      return;
    }
    Iteration iteration = new Iteration(item, min, max, rivals, block);
    if (iteration.isPlain()) {
      plain(iteration, run, block);
    } else {
      general(iteration, run, block);
    }
  }

  private void read(CodePointSet run, Block block) {
    if (!run.isEmpty()) {
      block.line(unit.tests.run(run, "p"));
    }
  }

  /** An {@code if} or a loop on the guard alone. */
  private void plain(Iteration iteration, CodePointSet run, Block block) {
    boolean looksAhead = iteration.skipsAhead && !skipFollows;
    String next = looksAhead ? "next" + id : "p";
    String skipping = (looksAhead ? "int " : "") + next + " = skip(p)";
    Block taken = block.inner();
    if (looksAhead) {
      taken.moveTo(next);
    }
    taken.splice(iteration.attempt);
    read(run, taken);
    read(run, block);
    Condition test = iteration.test(next, block.skipped || iteration.skipsAhead);
    if (iteration.max == 1) {
      if (looksAhead) {
        block.line(skipping);
      } else if (iteration.skipsAhead) {
        block.skip();
      }
      block.addIf(test, taken);
    } else if (iteration.skipsAhead) {
      block.add("for (" + skipping + "; " + test + "; " + next + " = skip(p))", taken);
    } else {
      block.add("while (" + test + ")", taken);
    }
  }

  /** Each round remembers where it began, to give the iteration up or to look for rivals there. */
  private void general(Iteration iteration, CodePointSet run, Block block) {
    boolean once = iteration.min == 0 && iteration.max == 1;
    Label loop = new Label((once ? "option" : "loop") + id);
    Block attempt = iteration.attempt;
    attempt.line(once ? loop.leave() : "continue " + loop.name);
    Block round = block.inner();
    Block tried = round.inner();
    read(run, round);
    round.line("int " + from + " = p");
    if (iteration.mayBeGivenUp()) {
      statements.save(iteration.risky, id, round);
      tried.addLabelled(attempt);
      tried.failIf(iteration.isRequired());
      statements.retry(iteration.risky, id, from, tried);
      if (once) {
        statements.method.variables.forget(iteration.reading, tried);
      }
    } else {
      tried.splice(attempt);
    }
    if (iteration.skipsAhead) {
      round.skip();
    }
    // Not addIf: the compiler would refuse what follows a block that always jumps.
    round.add("if (" + iteration.test("p", round.skipped) + ")", tried);
    if (iteration.skipsAhead && !skipFollows) {
      round.moveTo(from);
    }
    if (!once) {
      round.line("break");
    }
    String heading = iteration.isCounted() ? " " + counting(iteration.max) : " while (true)";
    block.add(loop.name + ":" + (once ? "" : heading), round);
  }

  /** The statements of one iteration, from where its guard has passed. */
  private final class Iteration {
    final int min;
    final int max;
    final Term reading;
    final Block attempt;

    /** Whether text is skipped ahead of the guard. */
    final boolean skipsAhead;

    /** Whether a failure of it may leave choices open. */
    final boolean risky;

    private final Guard guard;
    private final Condition rival;

    /** Whether its failure is that of the block around, as nothing else could match there. */
    private final boolean commits;

    Iteration(Term item, int min, int max, LookaheadSet rivals, Block block) {
      this.min = min;
      this.max = max;
      LookaheadSet first = body.first(item);
      boolean mayBeEmpty = first.passes();
      rival = unit.rivals.beside(first.nonEmpty(), rivals, from, block.skipped);
      guard = min > 0 ? Guard.NONE : Guard.of(lexemes, first.nonEmpty());
      skipsAhead = !block.skipped && !mayBeEmpty && body.lead(item) == LeadingSkip.SKIPS;
      commits = !mayBeEmpty && guard.rulesOut(Guard.of(lexemes, follow), lexemes);
      attempt =
          commits ? block.inner() : block.inner(new Label(statements.method.fresh("iteration")));
      attempt.unbounded |= commits && max > 1;
      if (skipsAhead) {
        attempt.movedPastSkip();
      }
      guard.passed(attempt);

      // What an iteration adds to lists waits until nothing in it can fail any more.
      List<Term> notes = new ArrayList<>();
      List<Term> others = new ArrayList<>();
      for (Term part : Terms.items(item)) {
        (part instanceof Term.Taken ? notes : others).add(part);
      }
      reading = Terms.seq(others);
      statements.write(reading, afterIteration, attempt);
      if (mayBeEmpty) {
        attempt.failIf(isRequired().not().and(Condition.equal("p", from)));
      }
      risky = attempt.risky || (attempt.unbounded && !rival.isFalse());
      boolean mayDrop = !statements.method.goesRoundIn(item);
      new OpenChoiceWriter(statements, afterIteration)
          .write(attempt, isRequired().not().and(rival), mayDrop);
      for (Term note : notes) {
        statements.write(note, afterIteration, attempt);
      }
    }

    Condition isRequired() {
      return min == 0 ? Condition.FALSE : Condition.less(count, min);
    }

    boolean isCounted() {
      return min > 0 || (max > 1 && max != Term.UNBOUNDED);
    }

    boolean mayBeGivenUp() {
      return !commits && attempt.failure.used;
    }

    /** Whether its guard alone decides, so that where it began may be forgotten. */
    boolean isPlain() {
      Condition test = test("p", true);
      return !mayBeGivenUp()
          && rival.isFalse()
          && !isCounted()
          && !test.isTrue()
          && !test.isFalse();
    }

    Condition test(String at, boolean skipped) {
      return guard.test(unit.tests, guard.skips() && !skipped ? "skip(" + at + ")" : at);
    }
  }
}
