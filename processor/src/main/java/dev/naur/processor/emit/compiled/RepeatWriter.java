package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.Attempt;
import dev.naur.processor.plan.Step;

/** Writes an option or a repetition. */
final class RepeatWriter {
  private final StepWriter steps;
  private final String id;
  private final String count;
  private final String from;

  RepeatWriter(StepWriter steps) {
    this.steps = steps;
    this.id = steps.method.nextId();
    this.count = "n" + id;
    this.from = "from" + id;
  }

  void write(Step.Times times, Block block) {
    Block each = block.inner();
    steps.write(times.item(), each);
    block.add(times.count() == 1 ? "" : counting(times.count()), each);
  }

  private String counting(int max) {
    String bound = max == Term.UNBOUNDED ? "" : count + " < " + max;
    return "for (int " + count + " = 0; " + bound + "; " + count + "++)";
  }

  void write(Step.Repeat repeat, Block block) {
    if (repeat.isPlain()) {
      plain(repeat, block);
    } else {
      general(repeat, block);
    }
  }

  /** An {@code if} or a loop on the guard alone. */
  private void plain(Step.Repeat repeat, Block block) {
    String skipped = SkipMethods.after(repeat.skip(), "p");
    boolean looksAhead = repeat.ahead() == Step.Ahead.SKIP_IF_TAKEN;
    boolean skips = looksAhead || repeat.ahead() == Step.Ahead.SKIP;
    String next = looksAhead ? "next" + id : "p";
    String skipping = (looksAhead ? "int " : "") + next + " = " + skipped;
    steps.write(repeat.run(), block);
    Block taken = block.inner();
    if (looksAhead) {
      taken.moveTo(next);
    }
    steps.write(
        Step.of(repeat.iteration().reading(), repeat.iteration().end(), repeat.run()), taken);
    Condition test = test(repeat, next);
    if (repeat.max() == 1) {
      if (looksAhead) {
        block.line(skipping);
      } else if (skips) {
        steps.write(new Step.Skip(repeat.skip()), block);
      }
      block.addIf(test, taken);
    } else if (skips) {
      block.add("for (" + skipping + "; " + test + "; " + next + " = " + skipped + ")", taken);
    } else {
      block.add("while (" + test + ")", taken);
    }
  }

  private Condition test(Step.Repeat repeat, String at) {
    return steps.test(
        repeat.guard(),
        repeat.ahead() == Step.Ahead.LOOK ? SkipMethods.after(repeat.skip(), at) : at);
  }

  /** Each round remembers where it began, to go back there or to test for a conflict. */
  private void general(Step.Repeat repeat, Block block) {
    Attempt iteration = repeat.iteration();
    boolean once = repeat.min() == 0 && repeat.max() == 1;
    String loop = (once ? "option" : "loop") + id;
    Condition required = repeat.min() == 0 ? Condition.FALSE : Condition.less(count, repeat.min());
    Block round = block.inner();
    steps.write(repeat.run(), round);
    round.line("int " + from + " = p");
    Block tried = round.inner();
    Block inside = iteration.retried() ? tried.inner("iteration" + id) : tried;
    iteration(iteration, required.not(), inside);
    inside.line((once ? "break " : "continue ") + loop);
    if (iteration.retried()) {
      steps.save(iteration.reading(), iteration.isRetryChecked(), id, round);
      tried.addLabelled(inside, true);
      if (repeat.min() > 0) {
        tried.failIf(required);
      }
      steps.retry(iteration.reading(), iteration.isRetryChecked(), id, tried);
      if (once) {
        steps.method.variables.forget(iteration.term(), tried);
      }
    }
    if (repeat.ahead() == Step.Ahead.SKIP || repeat.ahead() == Step.Ahead.SKIP_IF_TAKEN) {
      steps.write(new Step.Skip(repeat.skip()), round);
    }
    // Not addIf: the compiler would refuse what follows a block that always jumps.
    round.add("if (" + test(repeat, "p") + ")", tried);
    if (repeat.ahead() == Step.Ahead.SKIP_IF_TAKEN) {
      round.moveTo(from);
    }
    if (!once) {
      round.line("break");
    }
    String heading = repeat.isCounted() ? " " + counting(repeat.max()) : " while (true)";
    block.add(loop + ":" + (once ? "" : heading), round);
  }

  private void iteration(Attempt iteration, Condition optional, Block block) {
    steps.write(iteration.reading(), block);
    if (iteration.mustRead()) {
      block.failIf(optional.and(Condition.equal("p", from)));
    }
    steps.compilation.conflicts.write(iteration.conflict(), optional, from, block);
    steps.write(iteration.end(), block);
  }
}
