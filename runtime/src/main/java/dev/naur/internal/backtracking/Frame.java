package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.FarthestFailure;
import org.jspecify.annotations.Nullable;

/** One call of a rule, or of a part that needs a search of its own. The stack is on the heap. */
final class Frame {
  static final int BYTES = 80;

  /** The root is its own parent. */
  final Frame parent;

  /** Where the parent goes on. */
  final Step next;

  final int start;
  final long startFlags;

  /** What was remembered when the call began. The end of a rule puts it back. */
  final Remembered callerRemembered;

  /** The top choice point when the call began. Only a later one can lead into it again. */
  final @Nullable ChoicePoint base;

  /** The caller's log, for a call that keeps a log of its own. */
  final @Nullable LogEntry callerLog;

  FirstSet follow;
  int depth;

  /** Whether every reading is wanted, not only the first to reach each offset. */
  boolean everyReading;

  /**
   * Whether values are built more than once from the log, so that it cannot hold one ready made.
   */
  boolean rebuilt;

  /** Where failures are recorded, if anywhere. */
  @Nullable FarthestFailure failures;

  @Nullable Rule rule;
  @Nullable CallMemo memo;

  /** In a search of its own, the best match so far; in a repeated call, the match to pass over. */
  CallMemo.@Nullable End end;

  /** An offset that the step which made the frame comes back to, and the flags there. */
  int mark;

  long markFlags;

  /** Inside the excluded side of a difference, where the text in question ends; else -1. */
  int textEnd = -1;

  Frame(int start, long flags, FirstSet follow) {
    this.parent = this;
    this.next = Step.DONE;
    this.start = start;
    this.startFlags = flags;
    this.callerRemembered = Remembered.NOTHING;
    this.base = null;
    this.callerLog = null;
    this.follow = follow;
  }

  Frame(Machine m, Step next, FirstSet follow) {
    Frame caller = m.frame;
    this.parent = caller;
    this.next = next;
    this.start = m.pos;
    this.startFlags = m.flags;
    this.callerRemembered = m.remembered;
    this.base = m.top;
    this.callerLog = m.log;
    this.follow = follow;
    this.depth = caller.depth;
    this.textEnd = caller.textEnd;
    this.everyReading = caller.everyReading;
    this.rebuilt = caller.rebuilt;
    this.failures = caller.failures;
  }
}
