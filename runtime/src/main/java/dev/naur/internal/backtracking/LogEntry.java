package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/**
 * An entry in the log from which a value is built later. Readings share their beginnings, and going
 * back to a choice point drops the rest for free.
 */
final class LogEntry {
  static final int BYTES = 24;

  /** Cut off once all before this event has been built. */
  @Nullable LogEntry before;

  /** A {@link BuildStep}, the last event of a call's own log, or a {@link Ready}. */
  final Object what;

  final int pos;

  LogEntry(@Nullable LogEntry before, Object what, int pos) {
    this.before = before;
    this.what = what;
    this.pos = pos;
  }

  /** Text from {@code from} to {@code began} was skipped, and perhaps a value made from there. */
  static final class Ready {
    final int from;
    final int began;
    final boolean hasValue;
    final @Nullable Object value;

    Ready(int from, int began, boolean hasValue, @Nullable Object value) {
      this.from = from;
      this.began = began;
      this.hasValue = hasValue;
      this.value = value;
    }
  }
}
