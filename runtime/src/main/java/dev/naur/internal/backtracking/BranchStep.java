package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/** Takes the first branch that can begin here, and leaves a choice point if a later one can too. */
final class BranchStep implements Step {
  /** A parser that {@code flatMap} makes for one use is not worth a table. */
  private static final int RUNS_BEFORE_TABLE = 50;

  /** Filled in after construction, as a loop's body leads back to this step. */
  final Continuation[] branches;

  /** Threads may race on these two: all make the same table, and its fields are final. */
  private int runs;

  private @Nullable Dispatch dispatch;

  BranchStep(int count) {
    this.branches = new Continuation[count];
  }

  @Override
  public @Nullable Step run(Machine m) {
    if (m.isDeadEnd(this)) {
      return null;
    }
    int c = m.peek(m.pos);
    Dispatch table = dispatch;
    if (table == null) {
      if (runs <= RUNS_BEFORE_TABLE && runs++ == RUNS_BEFORE_TABLE) {
        dispatch = Dispatch.of(branches);
      }
    } else if (c >= 0 && c < 128 && m.flags == 0 && m.pos < m.exactFrom) {
      long viable = table.beginning[c];
      if ((table.passing & ~viable) != 0 && m.frame.follow.admits(m, c)) {
        viable |= table.passing;
      }
      if ((viable & (viable - 1)) != 0) {
        m.push(this, Long.numberOfTrailingZeros(viable & (viable - 1)));
      }
      return viable == 0 ? m.fail(null) : branches[Long.numberOfTrailingZeros(viable)].step;
    }
    int index = viable(m, 0);
    return index < 0 ? m.fail(null) : take(m, index);
  }

  @Override
  public Step resume(Machine m, ChoicePoint point) {
    return take(m, point.index);
  }

  private Step take(Machine m, int index) {
    int later = viable(m, index + 1);
    if (later >= 0) {
      m.push(this, later);
    }
    return branches[index].step;
  }

  private int viable(Machine m, int from) {
    int c = m.peek(m.pos);
    for (int i = from; i < branches.length; i++) {
      FirstSet first = branches[i].first;
      if (first.admits(m, c)
          || (first.nullable() && m.frame.follow.admits(m, c))
          || m.pos >= m.exactFrom) {
        if (m.frame.everyReading || !(branches[i].step instanceof Regroup)) {
          return i;
        }
      }
    }
    return -1;
  }

  /** A bit for each branch: those that can begin with each ASCII char, and those that may pass. */
  private static final class Dispatch {
    final long[] beginning = new long[128];
    final long passing;

    private Dispatch(Continuation[] branches) {
      long passes = 0;
      for (int i = 0; i < branches.length; i++) {
        passes |= branches[i].first.nullable() ? 1L << i : 0;
        for (int c = 0; c < 128; c++) {
          beginning[c] |= branches[i].first.admitsRaw(c) ? 1L << i : 0;
        }
      }
      passing = passes;
    }

    static @Nullable Dispatch of(Continuation[] branches) {
      for (Continuation branch : branches) {
        if (!branch.first.isPlain() || branch.step instanceof Regroup) {
          return null;
        }
      }
      return branches.length > Long.SIZE ? null : new Dispatch(branches);
    }
  }

  /** Begins a branch that is only taken when every reading is wanted. */
  static final class Regroup implements Step {
    private final Step next;

    Regroup(Step next) {
      this.next = next;
    }

    @Override
    public @Nullable Step run(Machine m) {
      return m.frame.everyReading ? next : null;
    }
  }
}
