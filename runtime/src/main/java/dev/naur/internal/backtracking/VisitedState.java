package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/**
 * A state that the reading in hand has passed through. It waits on the machine's trail. When the
 * machine goes back past it, all that could come of it has been tried, and it enters the {@link
 * MemoTable}: unless it led to a result, as then another way to reach it is another result.
 */
class VisitedState {
  static final int BYTES = 48;

  /** Told apart by identity: a frame, or where failures are recorded. */
  final @Nullable Object owner;

  final Object step;
  final int pos;
  final long flags;
  final Remembered remembered;
  boolean ledToResult;

  /** The next on the trail, or in a bucket of the table. */
  @Nullable VisitedState link;

  VisitedState(@Nullable Object owner, Object step, int pos, long flags, Remembered remembered) {
    this.owner = owner;
    this.step = step;
    this.pos = pos;
    this.flags = flags;
    this.remembered = remembered;
  }

  final int hash() {
    int h = System.identityHashCode(owner) + 31 * System.identityHashCode(step);
    h += Long.hashCode(flags) + 961 * remembered.hashCode();
    h = (h + pos * 0x61C88647) * 0x85EBCA6B;
    return h ^ h >>> 15;
  }

  /** An estimate of what it costs in the table, where it may be all that keeps its frame alive. */
  long bytes() {
    return BYTES + Frame.BYTES / 2;
  }

  boolean sameAs(VisitedState other) {
    return owner == other.owner
        && step == other.step
        && pos == other.pos
        && flags == other.flags
        && remembered.equals(other.remembered);
  }
}
