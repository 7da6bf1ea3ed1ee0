package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the longest token at an offset, and remembers the last answer. It has a machine of its own,
 * so that it leaves no trace in a value or an error.
 */
final class Contest {
  private @Nullable Rule rule;
  private int from = -1;
  private int to;

  /** A token may hold a hand-written rule that uses an entry, whose tokens then do not compete. */
  private boolean busy;

  /**
   * Ends the frame of a literal or token, which fails at its start if a longer one is there. An
   * empty match never does.
   */
  static Step check(Rule longest, @Nullable Expectation expected) {
    return m -> {
      Frame frame = m.frame;
      if (m.pos == frame.start
          || OffsetFlags.isGlued(frame.startFlags)
          || m.skipper.isBusy()
          || m.search.contest.end(m.search, longest, frame.start) <= m.pos) {
        return CallStep.RETURN;
      }
      m.reread(frame.start);
      m.pos = frame.start;
      m.flags = frame.startFlags;
      return m.fail(expected);
    };
  }

  private int end(SearchContext search, Rule longest, int offset) {
    if (busy) {
      return offset;
    }
    if (longest != rule || offset != from) {
      Frame root = new Frame(offset, 0, FirstSet.FIRST_MATCH);
      Machine m = new Machine(search, new Skipper(search, Machine.NOWHERE), Machine.NOWHERE, root);
      busy = true;
      try {
        to = m.run(Linker.code(longest, Output.NOTHING)) ? m.pos : offset;
      } finally {
        busy = false;
      }
      rule = longest;
      from = offset;
    }
    return to;
  }
}
