package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Rule;
import org.jspecify.annotations.Nullable;

/** The steps that skip text, or say where none is skipped. */
final class SkipSteps {
  private SkipSteps() {}

  /**
   * Skips before an item.
   *
   * @param isRead whether the text counts as matched, as it does for an empty token before {@code
   *     ~}
   */
  static Step skip(Rule skip, boolean isRead, Step next) {
    return m -> {
      int from = m.pos;
      m.skip(skip);
      m.flags = isRead && m.pos > from ? 0 : m.flags;
      // Only what began at the last event can have begun here.
      if (m.pos > from && m.logs && (m.log == null || m.log.pos >= from)) {
        m.log(new LogEntry.Ready(from, m.pos, false, null));
      }
      return next;
    };
  }

  /**
   * Skips, and runs a body that ends with {@link #unskip}.
   *
   * @param flags what holds after the skipped text
   * @param movesNodes whether the body may make nodes and yet match nothing
   */
  static Step skipIfRead(Rule skip, long flags, boolean movesNodes, Step body, Step next) {
    Step open = m -> body;
    return m -> {
      if (m.isDeadEnd(open)) {
        return null;
      }
      if (movesNodes) {
        // While this point stands, the builder leaves the body's log alone.
        m.push(null, 0);
      }
      Frame frame = new Frame(m, next, FirstSet.ANY);
      m.enter(frame);
      m.skip(skip);
      m.flags |= flags;
      frame.mark = m.pos;
      return open;
    };
  }

  /** Leaves the skipped text unread if the body of a {@link #skipIfRead} has matched nothing. */
  static Step unskip(boolean movesNodes) {
    return m -> {
      Frame frame = m.frame;
      boolean hasSkipped = frame.mark > frame.start;
      if (m.pos == frame.mark) {
        m.pos = frame.start;
        m.flags = frame.startFlags;
        if (movesNodes && hasSkipped) {
          m.log = moved(m.log, frame.callerLog, frame.start);
        }
      } else if (m.logs && hasSkipped) {
        m.log(new LogEntry.Ready(frame.start, frame.mark, false, null));
      }
      // A later reading may be the empty one, so the point stays while there is a choice above it.
      if (movesNodes && m.top == frame.base) {
        m.withdraw(requireNonNull(frame.base));
      }
      return CallStep.RETURN;
    };
  }

  /** The same events at another offset. They read nothing, so the grammar bounds their number. */
  private static @Nullable LogEntry moved(
      @Nullable LogEntry last, @Nullable LogEntry before, int offset) {
    if (last == before || last == null) {
      return last;
    }
    Object what =
        last.what instanceof LogEntry call ? requireNonNull(moved(call, null, offset)) : last.what;
    return new LogEntry(moved(last.before, before, offset), what, offset);
  }

  static Step glue(Step next) {
    return m -> {
      m.flags += OffsetFlags.GLUE;
      return next;
    };
  }

  static Step unglue(Step next) {
    return m -> {
      m.flags -= OffsetFlags.isGlued(m.flags) ? OffsetFlags.GLUE : 0;
      return next;
    };
  }

  static Step trail(Rule skip, Step next) {
    return m -> {
      m.flags = OffsetFlags.withTrailing(m.flags, m.search.numberOf(skip));
      return next;
    };
  }
}
