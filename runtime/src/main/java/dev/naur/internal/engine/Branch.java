package dev.naur.internal.engine;

import org.jspecify.annotations.Nullable;

/** Takes the first branch that can begin here, and leaves a choice point if a later one can too. */
final class Branch implements Step {
  /** Filled in after construction, as a loop's body leads back to this step. */
  final Rest[] branches;

  Branch(int count) {
    this.branches = new Rest[count];
  }

  @Override
  public @Nullable Step run(Machine m) {
    if (m.isDeadEnd(this)) {
      return null;
    }
    int index = viable(m, 0);
    return index < 0 ? m.fail(null) : take(m, index);
  }

  @Override
  public Step resume(Machine m, Point point) {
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
      First first = branches[i].first;
      if (first.admits(m, c)
          || (first.passes() && m.frame.follow.admits(m, c))
          || m.pos >= m.exactFrom) {
        if (m.frame.everyReading || !(branches[i].step instanceof Regroup)) {
          return i;
        }
      }
    }
    return -1;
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
