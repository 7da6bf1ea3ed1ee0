package dev.naur.processor.ambiguity;

import dev.naur.processor.normal.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sends two readers down different branches of a fork, and looks for a text that both can read
 * until they meet again. Whoever called the fork's production is left open until one of them
 * returns. It is an A* search, so short inputs come first.
 */
final class Race {
  /** A text that may have two parses, as a whole input to an entry. */
  record Candidate(Key entry, Text text) {}

  /**
   * The way from the outermost production down to the fork.
   *
   * @param state the fork, or the call that leads to it
   * @param length that of the shortest text on the way
   */
  private record Way(State state, @Nullable Way inner, int length) {}

  /**
   * A pair in the queue.
   *
   * @param estimate no input that they could finish is shorter
   * @param number when it was found: of pairs that are as good, the latest is taken first
   */
  private record Runner(Pair pair, Way way, int estimate, int number)
      implements Comparable<Runner> {
    @Override
    public int compareTo(Runner that) {
      if (estimate != that.estimate) {
        return Integer.compare(estimate, that.estimate);
      }
      int longerFirst = Integer.compare(that.pair.text().length(), pair.text().length());
      return longerFirst != 0 ? longerFirst : Integer.compare(that.number, number);
    }
  }

  private final Moves moves;
  private final Contexts contexts;
  private final PriorityQueue<Runner> queue = new PriorityQueue<>();
  private final Set<Long> seen = new HashSet<>();
  private int steps;

  Race(Network.Doubt doubt, Moves moves, Contexts contexts) {
    this.moves = moves;
    this.contexts = contexts;
    Way way = new Way(doubt.fork(), null, doubt.fork().lead);
    for (Pair pair : Moves.atStart(doubt)) {
      offer(pair, way);
    }
  }

  /** How many steps it has taken. */
  int steps() {
    return steps;
  }

  /** The next candidate, or null if there is none within so many steps in all. */
  @Nullable Candidate next(int maxSteps) {
    while (steps < maxSteps && !queue.isEmpty()) {
      Runner runner = queue.remove();
      Pair pair = runner.pair;
      if (!seen.add(pair.fingerprint() * 8191 + runner.way.state.routine.start.id)) {
        continue;
      }
      if (haveMet(pair)) {
        return candidate(pair, runner.way);
      } else if (pair.needsCaller()) {
        climb(pair, runner.way);
      } else {
        for (Pair next : moves.from(pair)) {
          offer(next, runner.way);
        }
      }
    }
    return null;
  }

  private static boolean haveMet(Pair pair) {
    Reader one = pair.one();
    Reader other = pair.other();
    return pair.areAtSameStateOutsideTokens()
        && Arrays.equals(one.calls, other.calls)
        && (one.isDone() || (one.mustRead == other.mustRead && one.ceiling == other.ceiling));
  }

  private void climb(Pair pair, Way way) {
    for (State call : way.state.routine.callers) {
      offer(
          new Pair(pair.one().calledFrom(call), pair.other().calledFrom(call), pair.text()),
          new Way(call, way, way.length + call.lead));
    }
  }

  private void offer(Pair pair, Way way) {
    steps++;
    if (moves.settle(pair)) {
      int around = contexts.length(way.state.routine) + way.length;
      int rest = Math.max(pair.one().rest(), pair.other().rest());
      int estimate = around + pair.text().length() + rest;
      if (estimate <= Text.MAX_LENGTH) {
        queue.add(new Runner(pair, way, estimate, steps));
      }
    }
  }

  private Candidate candidate(Pair pair, Way inner) {
    Way whole = inner;
    List<State> outer = new ArrayList<>();
    for (State call = contexts.caller(whole.state.routine);
        call != null;
        call = contexts.caller(call.routine)) {
      whole = new Way(call, whole, 0);
      outer.add(call);
    }
    Text text = Text.EMPTY;
    for (Way way = whole; way != null; way = way.inner) {
      text = text.thenLead(way.state);
    }
    Reader reader = pair.one();
    text = text.then(pair.text()).thenRest(reader.state, reader.mayHaveGap());
    for (int i = reader.calls.length - 1; i >= 0; i--) {
      text = text.thenRest(reader.calls[i].after(), false);
    }
    for (State call : outer) {
      text = text.thenRest(call.after(), false);
    }
    steps += outer.size();
    return new Candidate(whole.state.routine.key, text);
  }
}
