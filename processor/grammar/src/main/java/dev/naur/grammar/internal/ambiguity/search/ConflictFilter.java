package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork.Doubt;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Clears the conflicts that a little more lookahead settles, which a {@link WitnessSearch} may
 * never get to the end of. In {@code '('+ 'a' | '('+ 'b'} both branches read any number of
 * brackets, and yet no input has two parses.
 *
 * <p>It moves two cursors as the search does, but lets each return to any caller, and forgets
 * which. That allows more than the grammar does, and leaves far fewer pairs to visit.
 */
public final class ConflictFilter {
  private static final int STEPS = 60_000;
  private static final int MAX_STEPS_OF_CONFLICT = 1000;

  private final PairMoves moves;
  private final SettledElse settledElse;
  private final Deque<CursorPair> pending = new ArrayDeque<>();
  private final Set<Long> seen = new HashSet<>();
  private int steps;

  public ConflictFilter(PairMoves moves, SettledElse settledElse) {
    this.moves = moves;
    this.settledElse = settledElse;
  }

  /** The conflicts that remain. */
  public List<Doubt> filter(List<Doubt> conflicts) {
    List<Doubt> remaining = new ArrayList<>();
    for (Doubt conflict : conflicts) {
      if (steps >= STEPS || !clears(conflict)) {
        remaining.add(conflict);
      }
    }
    return remaining;
  }

  /** Whether the cursors come to a dead end on every way. */
  private boolean clears(Doubt conflict) {
    boolean isElse = settledElse.isSettled(conflict.fork().routine.production, conflict.term());
    int limit = steps + MAX_STEPS_OF_CONFLICT;
    pending.clear();
    seen.clear();
    PairMoves.atStart(conflict).forEach(this::offer);
    while (!pending.isEmpty() && steps < limit) {
      CursorPair pair = pending.remove();
      if (isElse && pair.text().length() == 0 && pair.areAtSameStateOutsideTokens()) {
        // In "if a if b x else y", the other cursor has left the else to the outer if.
        continue;
      }
      if (mayHaveMet(pair)) {
        return false;
      } else if (pair.needsCaller()) {
        NetworkCursor done = pair.one().isDone() ? pair.one() : pair.other();
        for (NetworkState call : done.state.routine.callers) {
          offer(pair.replacing(done, done.calledFrom(call)));
        }
      } else {
        for (CursorPair next : moves.from(pair)) {
          offer(next);
        }
      }
    }
    return pending.isEmpty();
  }

  private void offer(CursorPair pair) {
    steps++;
    if (moves.settle(pair) && seen.add(pair.fingerprint())) {
      pending.add(pair);
    }
  }

  /** Whether the callers that are forgotten could make the two the same. */
  private static boolean mayHaveMet(CursorPair pair) {
    if (!pair.areAtSameStateOutsideTokens()) {
      return pair.one().isDone() && pair.other().isDone();
    }
    NetworkState[] a = pair.one().calls;
    NetworkState[] b = pair.other().calls;
    int known = Math.min(a.length, b.length);
    return Arrays.equals(a, a.length - known, a.length, b, b.length - known, b.length);
  }
}
