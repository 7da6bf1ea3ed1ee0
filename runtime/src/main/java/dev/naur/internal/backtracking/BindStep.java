package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Runs {@code filter} and {@code flatMap}, which see the value of every reading of an operand. */
final class BindStep implements Step {
  private final Combinator.Bind bind;
  private final Output output;
  private final Continuation rest;
  private final boolean inTailPosition;
  private final Step operand;

  BindStep(
      Combinator.Bind bind,
      Output output,
      Continuation rest,
      boolean inTailPosition,
      Linker linker) {
    this.bind = bind;
    this.output = output;
    this.rest = rest;
    this.inTailPosition = inTailPosition;
    this.operand =
        linker.inFrame(bind.item(), Output.VALUE, new Continuation(this::judge, FirstSet.ANY));
  }

  @Override
  public @Nullable Step run(Machine m) {
    if (m.isDeadEnd(this)) {
      return null;
    }
    // While this point stands, the builder leaves the operand's log alone.
    m.push(null, 0);
    Frame frame = new Frame(m, DONE, FirstSet.ANY);
    frame.everyReading = true;
    frame.rebuilt = true;
    m.enter(frame);
    m.log = null;
    m.logs = true;
    return operand;
  }

  private @Nullable Step judge(Machine m) {
    Frame frame = m.frame;
    Source source = m.search.source;
    m.markSuccessful(requireNonNull(frame.base).trail);
    // Built anew for each reading, so that no action is given a value that another has changed.
    LogReader builder = new LogReader(source);
    int began = frame.start;
    Rule next;
    try {
      m.search.inUserCode = true;
      Object value = builder.finish(m.log);
      m.spend(builder.events);
      began = Math.min(builder.began(began), m.pos);
      if (bind.filter() != null && !bind.filter().test(value)) {
        return TerminalSteps.reject(m, Errors.rejected(source, began, m.pos, bind.refusal()));
      }
      next = bind.next() == null ? null : bind.next().apply(value);
      m.search.inUserCode = false;
    } catch (ActionFailure e) {
      return TerminalSteps.reject(m, Errors.rejected(source, e.start(), e.end(), e.thrown()));
    } catch (RuntimeException e) {
      return TerminalSteps.reject(m, Errors.rejected(source, began, m.pos, e));
    }
    return goOn(m, began, next);
  }

  /** Leaves an operand whose text starts at {@code began}, for the parser that it chose, if any. */
  private Step goOn(Machine m, int began, @Nullable Rule next) {
    Frame frame = m.frame;
    CallMemo.End end = new CallMemo.End(m);
    m.leave();
    m.withdraw(requireNonNull(frame.base));
    m.log = frame.callerLog;
    if (next == null && output == Output.VALUE) {
      m.join(frame.callerLog, end);
    } else if (began > frame.start) {
      m.log(new LogEntry.Ready(frame.start, began, false, null));
    }
    if (next == null) {
      return rest.step;
    }
    return inTailPosition && m.pos > frame.start
        ? ControlSteps.jump(next, output, rest.step)
        : new CallStep(next, output, rest, 1);
  }
}
