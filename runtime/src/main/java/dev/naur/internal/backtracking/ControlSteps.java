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

  private ControlSteps() {}

  /** Begins what must read something before {@link #hasRead}. */
  static Step mustRead(Step next) {
    return m -> {
      m.flags |= OffsetFlags.MUST_READ;
      return next;
    };
  }

  static Step hasRead(Step next) {
    return m -> (m.flags & OffsetFlags.MUST_READ) == 0 ? next : m.failWithoutName();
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
      m.remembered = Remembered.NOTHING;
      m.name(callee.name());
      return Linker.code(callee, output);
    };
  }

  static Step goTo(Step[] states, int state, int ceiling) {
    return m -> {
      int before = OffsetFlags.ceiling(m.flags);
      if (ceiling != 0 && (before == 0 || ceiling < before)) {
        m.flags = OffsetFlags.withCeiling(m.flags, ceiling);
      }
      // Each round of a left-recursive rule is a match of its own.
      m.remembered = Remembered.NOTHING;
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
      m.enter(new Frame(m, rest.step, rest.first.then(m.frame.follow)));
      m.name(expected);
      return open;
    };
  }

  /** Keeps the text from the start of the frame to here. */
  static Step remember(int slot, Step next) {
    return m -> {
      m.remembered = m.remembered.with(slot, m.frame.start, m.pos);
      return next;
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
      long flags = m.flags;
      m.pos = m.frame.start;
      // The frame began before its rule gave its name.
      m.flags =
          OffsetFlags.withName(
              m.frame.startFlags & ~OffsetFlags.MUST_READ, OffsetFlags.name(flags));
      Frame frame = new Frame(m, next, FirstSet.ANY);
      frame.mark = pos;
      frame.markFlags = flags;
      m.enter(frame);
      return body;
    };
  }
}
