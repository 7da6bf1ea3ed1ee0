package dev.naur.internal.backtracking;

import dev.naur.internal.result.Expectation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a call can end, in order of preference, each end with its preferred reading. */
final class CallMemo extends VisitedState {
  private final long mode;
  private final int textEnd;
  private final @Nullable Expectation name;
  @Nullable End first;
  private @Nullable End last;
  private int ends;

  /** For a call of {@code code} in a frame, whose every setting may change the answer. */
  CallMemo(Frame frame, Object code) {
    super(frame.failures, code, frame.start, frame.startFlags);
    this.mode = (long) frame.mark << 2 | (frame.rebuilt ? 2 : 0) | (frame.everyReading ? 1 : 0);
    this.textEnd = frame.textEnd;
    this.name = frame.name;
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
        && textEnd == memo.textEnd
        && Objects.equals(name, memo.name);
  }

  /** One end of a call, with the call's own log. */
  static final class End {
    /** With an allowance for the part of the log that it keeps alive. */
    static final int BYTES = 128;

    final int pos;
    final int flags;
    final @Nullable LogEntry log;
    @Nullable End next;

    End(Machine m) {
      this.pos = m.pos;
      this.flags = m.flags;
      this.log = m.log;
    }
  }
}
