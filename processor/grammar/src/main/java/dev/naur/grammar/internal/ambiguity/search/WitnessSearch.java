package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sends two cursors down different branches of a fork, and looks for a text that both can read
 * until they meet again. Whoever called the fork's production is left open until one of them
 * returns. It is an A* search, so short inputs come first.
 */
public final class WitnessSearch {
  /** A text that may have two parses, as a whole input to an entry. */
  public record Candidate(ProductionId entry, Witness text) {}

  /**
   * The way from the outermost production down to the fork.
   *
   * @param state the fork, or the call that leads to it
   * @param length that of the shortest text on the way
   */
  private record Way(NetworkState state, @Nullable Way inner, int length) {}

  /**
   * A pair in the queue.
   *
   * @param estimate no input that they could finish is shorter
   * @param number when it was found: of pairs that are as good, the latest is taken first
   */
  private record QueuedPair(CursorPair pair, Way way, int estimate, int number)
      implements Comparable<QueuedPair> {
    @Override
    public int compareTo(QueuedPair that) {
      if (estimate != that.estimate) {
        return Integer.compare(estimate, that.estimate);
      }
      int longerFirst = Integer.compare(that.pair.text().length(), pair.text().length());
      return longerFirst != 0 ? longerFirst : Integer.compare(that.number, number);
    }
  }

  private final PairMoves moves;
  private final ShortestContexts contexts;
  private final PriorityQueue<QueuedPair> queue = new PriorityQueue<>();
  private final Set<Long> seen = new HashSet<>();
  private int steps;

  public WitnessSearch(GrammarNetwork.Doubt conflict, PairMoves moves, ShortestContexts contexts) {
    this.moves = moves;
    this.contexts = contexts;
    Way way = new Way(conflict.fork(), null, conflict.fork().lead);
    for (CursorPair pair : PairMoves.atStart(conflict)) {
      offer(pair, way);
    }
  }

  /** How many steps it has taken. */
  public int steps() {
    return steps;
  }

  /** The next candidate, or null if there is none within so many steps in all. */
  public @Nullable Candidate next(int maxSteps) {
    while (steps < maxSteps && !queue.isEmpty()) {
      QueuedPair queued = queue.remove();
      CursorPair pair = queued.pair;
      if (!seen.add(pair.fingerprint() * 8191 + queued.way.state.routine.start.id)) {
        continue;
      }
      if (haveMet(pair)) {
        return candidate(pair, queued.way);
      } else if (pair.needsCaller()) {
        climb(pair, queued.way);
      } else {
        for (CursorPair next : moves.from(pair)) {
          offer(next, queued.way);
        }
      }
    }
    return null;
  }

  private static boolean haveMet(CursorPair pair) {
    NetworkCursor one = pair.one();
    NetworkCursor other = pair.other();
    return pair.areAtSameStateOutsideTokens()
        && Arrays.equals(one.calls, other.calls)
        && (one.isDone() || (one.mustRead == other.mustRead && one.ceiling == other.ceiling));
  }

  private void climb(CursorPair pair, Way way) {
    for (NetworkState call : way.state.routine.callers) {
      offer(
          new CursorPair(pair.one().calledFrom(call), pair.other().calledFrom(call), pair.text()),
          new Way(call, way, way.length + call.lead));
    }
  }

  private void offer(CursorPair pair, Way way) {
    steps++;
    if (moves.settle(pair)) {
      int around = contexts.length(way.state.routine) + way.length;
      int rest = Math.max(pair.one().rest(), pair.other().rest());
      int estimate = around + pair.text().length() + rest;
      if (estimate <= Witness.MAX_LENGTH) {
        queue.add(new QueuedPair(pair, way, estimate, steps));
      }
    }
  }

  private Candidate candidate(CursorPair pair, Way inner) {
    Way whole = inner;
    List<NetworkState> outer = new ArrayList<>();
    for (NetworkState call = contexts.caller(whole.state.routine);
        call != null;
        call = contexts.caller(call.routine)) {
      whole = new Way(call, whole, 0);
      outer.add(call);
    }
    List<NetworkState> stops = new ArrayList<>();
    for (Way way = whole; way != null; way = way.inner) {
      stops.add(way.state);
    }
    NetworkCursor cursor = pair.one();
    Witness text = Witness.afterLead(stops, pair.text()).thenRest(cursor.state, cursor.gap());
    for (int i = cursor.calls.length - 1; i >= 0; i--) {
      text = text.thenRest(cursor.calls[i].after(), Witness.NO_GAP);
    }
    for (NetworkState call : outer) {
      text = text.thenRest(call.after(), Witness.NO_GAP);
    }
    steps += outer.size();
    return new Candidate(whole.state.routine.key, text);
  }
}
