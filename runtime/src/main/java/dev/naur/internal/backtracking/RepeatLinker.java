package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Output;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links a repetition. Counted iterations are linked when a parse first gets to them. */
final class RepeatLinker {
  private final Linker linker;
  private final Combinator.Repeat repeat;
  private final Output output;
  private final Continuation rest;
  private final Combinator further;

  RepeatLinker(Linker linker, Combinator.Repeat repeat, Output output, Continuation rest) {
    this.linker = linker;
    this.repeat = repeat;
    this.output = output;
    this.rest = rest;
    this.further =
        repeat.separator() == Combinator.EMPTY
            ? repeat.item()
            : new Combinator.Sequence(List.of(repeat.separator(), repeat.item()));
  }

  Step link() {
    if (repeat.min() == 0 && further != repeat.item()) {
      // The list as a whole must read something, though its first item need not.
      Combinator some = new Combinator.Repeat(repeat.item(), repeat.separator(), 1, repeat.max());
      return either(linker.nonEmpty(some, output, rest));
    }
    boolean isList = repeat.min() == 1 && repeat.max() == Combinator.UNBOUNDED;
    boolean isRun = plain(further, output) instanceof Combinator.Chars;
    return isList && !isRun && !linker.firsts.of(further).nullable() ? list() : from(0).step;
  }

  /** All iterations share one copy of the item, or each list around a list would double it. */
  private Step list() {
    BranchStep branch = new BranchStep(2);
    Continuation head = new Continuation(branch, linker.firsts.of(further).or(rest.first));
    Continuation item = linker.link(repeat.item(), output, head);
    fill(branch, linker.link(repeat.separator(), output, item));
    return item.step;
  }

  /** The code for the iterations after the first {@code done}. */
  private Continuation from(int done) {
    if (done >= repeat.max()) {
      return rest;
    } else if (done >= repeat.min() && repeat.max() == Combinator.UNBOUNDED) {
      return loop();
    }
    Continuation after = later(done + 1);
    if (done < repeat.min()) {
      return linker.link(done == 0 ? repeat.item() : further, output, after);
    }
    Continuation more = linker.nonEmpty(further, output, after);
    return new Continuation(either(more), more.first.or(rest.first));
  }

  private Step either(Continuation more) {
    BranchStep branch = new BranchStep(2);
    fill(branch, more);
    return branch;
  }

  private void fill(BranchStep branch, Continuation more) {
    branch.branches[repeat.lazy() ? 1 : 0] = more;
    branch.branches[repeat.lazy() ? 0 : 1] = rest;
  }

  private Continuation later(int done) {
    if (done == 1
        && (repeat.max() == 1 || (repeat.min() == 1 && repeat.max() == Combinator.UNBOUNDED))) {
      return from(done);
    }
    FirstSet more = linker.firsts.of(further);
    FirstSet first =
        done < repeat.min()
            ? more.then(more.nonEmpty().or(rest.first))
            : more.nonEmpty().or(rest.first);
    Step step =
        new Step() {
          private volatile @Nullable Step linked;

          @Override
          public Step run(Machine m) {
            Step known = linked;
            return known != null ? known : link();
          }

          private Step link() {
            synchronized (linker) {
              Step known = linked;
              if (known == null) {
                known = linker.late(() -> from(done).step);
                linked = known;
              }
              return known;
            }
          }
        };
    return new Continuation(step, first);
  }

  private Continuation loop() {
    BranchStep branch = new BranchStep(2);
    Continuation head =
        new Continuation(branch, linker.firsts.of(further).nonEmpty().or(rest.first));
    fill(branch, linker.nonEmpty(further, output, head));
    return !repeat.lazy() && plain(further, output) instanceof Combinator.Chars chars
        ? head.after(TerminalSteps.run(chars, rest, branch))
        : head;
  }

  /** What is repeated, if this is any number of one thing and makes no value itself. */
  static @Nullable Combinator classOfRun(Combinator c, Output output) {
    return plain(c, output) instanceof Combinator.Repeat r
            && !r.lazy()
            && r.min() == 0
            && r.max() == Combinator.UNBOUNDED
            && r.separator() == Combinator.EMPTY
        ? plain(r.item(), output)
        : null;
  }

  /** The combinator without the wrappers that do nothing for this output. */
  private static Combinator plain(Combinator c, Output output) {
    if (c instanceof Around around && around.effect() == Combinator.Effect.SILENT) {
      return plain(around.item(), Output.NOTHING);
    }
    return c instanceof Combinator.Build build && output == Output.NOTHING
        ? plain(build.item(), output)
        : c;
  }
}
