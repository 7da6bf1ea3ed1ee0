package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/** A choice point: the state to go back to when the reading in hand fails. */
final class ChoicePoint {
  static final int BYTES = 64;

  final @Nullable ChoicePoint below;
  final int pos;
  final long flags;
  final Remembered remembered;
  final Frame frame;
  final @Nullable LogEntry log;
  final @Nullable VisitedState trail;
  final long pathBytes;

  /** Null once the choice is withdrawn. */
  @Nullable Step step;

  /** The branch to take next. */
  final int index;

  /** What the step needs to go on. */
  @Nullable Object note;

  ChoicePoint(Machine m, @Nullable Step step, int index) {
    this.below = m.top;
    this.pos = m.pos;
    this.flags = m.flags;
    this.remembered = m.remembered;
    this.frame = m.frame;
    this.log = m.log;
    this.trail = m.trail;
    this.pathBytes = m.pathBytes;
    this.step = step;
    this.index = index;
  }
}
