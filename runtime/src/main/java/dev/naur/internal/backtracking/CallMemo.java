package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/** Where a call can end, in order of preference, each end with its preferred reading. */
final class CallMemo extends VisitedState {
  private final long mode;
  private final int textEnd;
  @Nullable End first;
  private @Nullable End last;
  private int ends;

  /** For a call of {@code code} in a frame, whose every setting may change the answer. */
  CallMemo(Frame frame, Object code, Remembered remembered) {
    super(frame.failures, code, frame.start, frame.startFlags, remembered);
    this.mode = (long) frame.mark << 2 | (frame.rebuilt ? 2 : 0) | (frame.everyReading ? 1 : 0);
    this.textEnd = frame.textEnd;
  }

  void add(End end) {
    if (last == null) {
      first = end;
    } else {
      last.next = end;
    }
    last = end;
    ends++;
  }

  @Override
  long bytes() {
    return super.bytes() + (long) End.BYTES * ends;
  }

  @Override
  boolean sameAs(VisitedState other) {
    return super.sameAs(other)
        && other instanceof CallMemo memo
        && mode == memo.mode
        && textEnd == memo.textEnd;
  }

  /** One end of a call, with the call's own log. */
  static final class End {
    /** With an allowance for the part of the log that it keeps alive. */
    static final int BYTES = 128;

    final int pos;
    final long flags;
    final Remembered remembered;
    final @Nullable LogEntry log;
    @Nullable End next;

    End(Machine m) {
      this.pos = m.pos;
      this.flags = m.flags;
      this.remembered = m.remembered;
      this.log = m.log;
    }
  }
}
