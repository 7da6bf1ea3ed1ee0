package dev.naur.internal.backtracking;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import org.jspecify.annotations.Nullable;

/** The small steps that read nothing themselves but steer those that do. */
final class ControlSteps {
  /** Ends the first side of an {@link #otherwise}. */
  static final Step COMMIT =
      m -> {
        m.withdraw(requireNonNull(m.frame.base));
        return CallStep.RETURN;
      };

  /** Ends the body of an {@link #atStart}. */
  static final Step BACK_FROM_START =
      m -> {
        Frame frame = m.frame;
        if (m.pos != frame.start) {
          return null;
        }
        m.pos = frame.mark;
        m.flags = frame.markFlags;
        return CallStep.RETURN;
      };

  /** Ends the body of a {@link #skipIfRead}. */
  static final Step UNSKIP =
      m -> {
        Frame frame = m.frame;
        if (m.pos == frame.mark) {
          m.pos = frame.start;
          m.flags = frame.startFlags;
        } else if (m.logs && frame.mark > frame.start) {
          m.log(new LogEntry.Ready(frame.start, frame.mark, false, null));
        }
        return CallStep.RETURN;
      };

  private ControlSteps() {}

  static Step skip(Rule skip, Step next) {
    return m -> {
      int from = m.pos;
      m.advance(m.afterSkipping(skip));
      // Only what began at the last event can have begun here.
      if (m.pos > from && m.logs && (m.log == null || m.log.pos >= from)) {
        m.log(new LogEntry.Ready(from, m.pos, false, null));
      }
      return next;
    };
  }

  static Step skipIfRead(Rule skip, Step body, Step next) {
    return m -> {
      Frame frame = new Frame(m, next, FirstSet.ANY);
      m.enter(frame);
      m.advance(m.afterSkipping(skip));
      frame.mark = m.pos;
      return body;
    };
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

  /** Begins what must read something before {@link #hasRead}. */
  static Step mustRead(Step next) {
    return m -> {
      m.flags |= OffsetFlags.MUST_READ;
      return next;
    };
  }

  static Step hasRead(Step next) {
    return m -> (m.flags & OffsetFlags.MUST_READ) == 0 ? next : m.fail(null);
  }

  static Step advanced(Step next) {
    return m -> m.pos > m.frame.start ? next : null;
  }

  /** Runs a rule in the caller's frame, so that right recursion is a loop. */
  static Step jump(Rule callee, Output output, Step next) {
    BuildStep defer = next instanceof BuildStep ? new BuildStep(BuildStep.Kind.DEFER, next) : null;
    return m -> {
      if (defer != null) {
        m.log(defer);
      }
      return Linker.code(callee, output);
    };
  }

  static Step goTo(Step[] states, int state, int ceiling) {
    return m -> {
      int before = OffsetFlags.ceiling(m.flags);
      if (ceiling != 0 && (before == 0 || ceiling < before)) {
        m.flags = OffsetFlags.withCeiling(m.flags, ceiling);
      }
      return states[state];
    };
  }

  static Step rank(int rank, Step next) {
    return m -> {
      int ceiling = OffsetFlags.ceiling(m.flags);
      if (ceiling != 0 && rank >= ceiling) {
        return m.fail(null);
      }
      m.flags = OffsetFlags.withCeiling(m.flags, 0);
      return next;
    };
  }

  /** Runs a body in a frame of its own, so that it knows its start, and perhaps has a name. */
  static Step frame(Step body, @Nullable String name, Continuation rest) {
    // The table tells steps apart by identity, and an empty body is a step that all code shares.
    Step open = m -> body;
    Expectation expected = Expectation.of(Expectation.Kind.NAME, name);
    return m -> {
      if (m.isDeadEnd(open)) {
        return null;
      }
      Frame frame = new Frame(m, rest.step, rest.first.then(m.frame.follow));
      frame.name = frame.name != null ? frame.name : expected;
      m.enter(frame);
      return open;
    };
  }

  static Step otherwise(Step first, Step second, Step next) {
    // A step of its own: the second side would take the choice point for one that it left itself.
    Step fallBack = m -> second;
    return m -> {
      if (m.isDeadEnd(fallBack)) {
        return null;
      }
      m.push(fallBack, 0);
      m.enter(new Frame(m, next, FirstSet.ANY));
      return first;
    };
  }

  static Step atStart(Step body, Step next) {
    return m -> {
      int pos = m.pos;
      int flags = m.flags;
      m.pos = m.frame.start;
      m.flags = m.frame.startFlags & ~OffsetFlags.MUST_READ;
      Frame frame = new Frame(m, next, FirstSet.ANY);
      frame.mark = pos;
      frame.markFlags = flags;
      m.enter(frame);
      return body;
    };
  }
}
