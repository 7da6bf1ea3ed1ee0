package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Decision;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/** Plans an option or a repetition. Each iteration past the least number is a choice. */
final class RepeatPlanner {
  /** A larger item that is required once is not planned twice. */
  private static final int MAX_COPIED = 8;

  private final TermPlanner here;
  private final TermLookahead body;
  private final LexemeTable lexemes;
  private final Known known;
  private final Term.Repeat repeat;
  private final LookaheadSet afterIteration;

  /** The skip with which what comes next begins, so that this may leave that done. */
  private final int nextSkip;

  RepeatPlanner(TermPlanner here, Term.Repeat repeat, int nextSkip) {
    this.here = here;
    this.body = here.body;
    this.lexemes = here.facts.lexemes;
    this.known = here.known;
    this.repeat = repeat;
    this.afterIteration = body.follows(repeat, here.follow).get(0);
    this.nextSkip = nextSkip;
  }

  Step plan() {
    List<Step> steps = new ArrayList<>(List.of(here.declare(repeat)));
    int done = 0;
    if (repeat.min() == repeat.max()
        || (repeat.min() > 0 && Terms.size(repeat.item()) <= MAX_COPIED)) {
      done = repeat.min();
      Step item = here.plan(repeat.item(), afterIteration, done > 1 ? new Known() : known);
      steps.add(
          here.moving(
              new Step.Times(
                  done, done > 1 && calls(item) ? Step.of(item, Step.Simple.POLL) : item)));
    }
    if (done < repeat.max()) {
      steps.add(
          further(
              repeat.min() - done,
              repeat.max() == Term.UNBOUNDED ? Term.UNBOUNDED : repeat.max() - done));
    }
    return here.moving(Step.of(steps));
  }

  private Step further(int min, int max) {
    if (max > 1) {
      known.moved();
    }
    Decision decision = here.facts.decisions.ofIteration(body, repeat, repeat.item(), here.follow);
    CodePointSet chars =
        min == 0 && max == Term.UNBOUNDED
            ? new CharRuns(here.facts, body, here.output)
                .of(repeat.item(), decision.conflicts().or(decision.beyondAscii()))
            : CodePointSet.EMPTY;
    Step run = chars.isEmpty() ? Step.NOTHING : new Step.Run(chars);
    Term item = CharRuns.rest(repeat.item(), chars);
    if (Terms.fails(item) && min == 0) {
      return run;
    }
    LookaheadSet first = body.first(item);
    Guard guard = min > 0 ? Guard.NONE : Guard.of(lexemes, first.nonEmpty());
    int leading = first.nullable() ? ProductionId.NO_SKIP : body.leadingSkip(item);
    int skip = known.skipped.remaining(leading != ProductionId.NO_SKIP ? leading : guard.skip());
    Step.Ahead ahead = ahead(skip, leading != ProductionId.NO_SKIP);
    Known at = known.copy();
    at.skip(leading);
    at.passed(guard);
    boolean othersMay =
        first.nullable() || !guard.rulesOut(Guard.of(lexemes, here.follow), lexemes);
    return new Step.Repeat(
        min, max, run, guard, ahead, skip, iteration(item, max > 1, decision, at, othersMay));
  }

  private static boolean calls(Step step) {
    return Steps.any(step, Step.Call.class::isInstance);
  }

  private Step.Ahead ahead(int skip, boolean leads) {
    if (skip == ProductionId.NO_SKIP) {
      return Step.Ahead.NONE;
    } else if (!leads) {
      return Step.Ahead.LOOK;
    }
    return skip == nextSkip ? Step.Ahead.SKIP : Step.Ahead.SKIP_IF_TAKEN;
  }

  private Attempt iteration(
      Term item, boolean repeats, Decision decision, Known at, boolean othersMay) {
    // What an iteration adds to lists waits until nothing in it can fail any more.
    List<Step> end = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    for (Term part : Terms.items(item)) {
      if (part instanceof Term.BranchTaken) {
        end.add(new Step.End(part));
      } else {
        others.add(part);
      }
    }
    Term term = Terms.seq(others);
    Step reading = here.plan(term, afterIteration, at);
    // A loop of terminals alone reads even the longest input in a second or two.
    if (repeats && (!end.isEmpty() || calls(reading))) {
      end.add(Step.Simple.POLL);
    }
    Conflict conflict =
        here.method.conflict(
            decision, known.skipped, here.method.tailCalls.areIn(item) ? null : afterIteration);
    return Attempt.of(
        term, reading, body.first(item).nullable(), conflict, Step.of(end), othersMay);
  }
}
