package dev.naur.processor.ambiguity;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.ambiguity.State.Initials;
import dev.naur.processor.ambiguity.State.Kind;
import dev.naur.processor.ambiguity.State.Routine;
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
  private static final int MAX_LENGTH = 200;

  /** Beyond ASCII, what continues a keyword depends on the JVM, so nothing there is tried. */
  private static final CodePointSet WORD =
      CodePointSet.ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z', 0x80, Character.MAX_CODE_POINT);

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
   * Two readers after the same text.
   *
   * @param estimate no input that they could finish is shorter
   */
  private record Pair(Reader one, Reader other, Text text, Way way, int estimate, int number)
      implements Comparable<Pair> {
    @Override
    public int compareTo(Pair that) {
      if (estimate != that.estimate) {
        return Integer.compare(estimate, that.estimate);
      }
      return text.length() != that.text.length()
          ? Integer.compare(that.text.length(), text.length())
          : Integer.compare(that.number, number);
    }
  }

  private final Tracer tracer;
  private final Contexts contexts;
  private final PriorityQueue<Pair> queue = new PriorityQueue<>();
  private final Set<Long> seen = new HashSet<>();
  private int steps;

  Race(Network.Doubt doubt, Tracer tracer, Contexts contexts) {
    this.tracer = tracer;
    this.contexts = contexts;
    List<State> branches = doubt.fork().next;
    Way way = new Way(doubt.fork(), null, doubt.fork().lead);
    State own = branches.get(doubt.branch());
    for (int i = branches.size() - 1; i > doubt.branch(); i--) {
      State rival = branches.get(i);
      if (own.rest == 0 || rival.rest == 0 || own.first.meets(rival.first)) {
        offer(new Reader(own), new Reader(rival), Text.EMPTY, way);
      }
    }
  }

  /** How many steps it has taken. */
  int steps() {
    return steps;
  }

  /** The next candidate, or null if there is none within so many steps in all. */
  @Nullable Candidate next(int maxSteps) {
    while (steps < maxSteps && !queue.isEmpty()) {
      Pair pair = queue.remove();
      long fingerprint = pair.one.fingerprint() * 0xD1342543DE82EF95L + pair.other.fingerprint();
      if (!seen.add(fingerprint * 8191 + pair.way.state.routine.start.id)) {
        continue;
      } else if (haveMet(pair.one, pair.other)) {
        return candidate(pair);
      }
      advance(pair.one, pair.other, pair.text, pair.way);
    }
    return null;
  }

  private static boolean haveMet(Reader one, Reader other) {
    return one.state.equals(other.state)
        && one.state.routine.isOutsideTokens()
        && Arrays.equals(one.calls, other.calls)
        && (one.isDone() || (one.mustRead == other.mustRead && one.ceiling == other.ceiling));
  }

  private void advance(Reader one, Reader other, Text text, Way way) {
    Routine callee = one.state.callee;
    if (callee != null && callee.equals(other.state.callee) && callee.start.rest < MAX_LENGTH) {
      passTogether(callee, one, other, text, way);
      if (callee.isToken() || goOnAlike(one.state.after(), other.state.after())) {
        return;
      }
    }
    boolean oneMoves = urgency(one) >= urgency(other);
    Reader mover = oneMoves ? one : other;
    List<Reader> moved = new ArrayList<>();
    if (mover.state.kind == Kind.FORK) {
      // Of pairs that are as good, the latest is taken first.
      for (int i = mover.state.next.size() - 1; i >= 0; i--) {
        moved.add(mover.at(mover.state.next.get(i)));
      }
    } else if (mover.state.callee != null) {
      moved.add(mover.entering(mover.state.callee, text.length()));
    } else if (one.isDone() || other.isDone()) {
      climb(one, other, text, way);
    } else {
      read(one, other, text, way);
    }
    for (Reader reader : moved) {
      offer(oneMoves ? reader : one, oneMoves ? other : reader, text, way);
    }
  }

  /** Forks go first and tokens last, so that both readers tend to stand before the same call. */
  private static int urgency(Reader reader) {
    Routine callee = reader.state.callee;
    if (callee != null) {
      return callee.isToken() ? 1 : 2 + callee.start.height;
    }
    return reader.state.kind == Kind.FORK ? Integer.MAX_VALUE : 0;
  }

  /** If the same must come next for both, little is gained by their leaving a call apart. */
  private static boolean goOnAlike(State one, State other) {
    return one.rest > 0
        && other.rest > 0
        && one.first.covers(other.first)
        && other.first.covers(one.first);
  }

  /** Both take the shortest text of what both call. */
  private void passTogether(Routine callee, Reader one, Reader other, Text text, Way way) {
    Text longer = text.thenRest(callee.start, one.mayHaveGap() && other.mayHaveGap());
    if (longer.length() == text.length()) {
      offer(one.at(one.state.after()), other.at(other.state.after()), text, way);
      return;
    }
    List<Reader> readers = List.of(one.afterReading(), other.afterReading());
    for (Reader reader : readers) {
      reader.afterToken = callee.isToken() ? callee.key : null;
      reader.endedStart = text.length();
    }
    offer(readers.get(0), readers.get(1), longer, way);
  }

  private void climb(Reader one, Reader other, Text text, Way way) {
    for (State call : way.state.routine.callers) {
      Way outer = new Way(call, way, way.length + call.lead);
      offer(one.calledFrom(call), other.calledFrom(call), text, outer);
    }
  }

  private void read(Reader one, Reader other, Text text, Way way) {
    CodePointSet chars = one.state.chars.intersect(other.state.chars);
    boolean gap = one.mayHaveGap() && other.mayHaveGap();
    if (!gap && (one.afterKeyword || other.afterKeyword)) {
      chars = chars.minus(WORD);
    }
    Text longer = text.then(chars, gap);
    if (!chars.isEmpty() && (gap || !(runsOn(one, longer) || runsOn(other, longer)))) {
      offer(one.afterReading(), other.afterReading(), longer, way);
    }
  }

  /** Whether the token that has just ended would take the last code point too. */
  private boolean runsOn(Reader reader, Text text) {
    return reader.afterToken != null && takesAll(reader.afterToken, text, reader.endedStart, 0);
  }

  private boolean takesAll(Key token, Text text, int from, int spelling) {
    String spelt = text.spell(from, spelling);
    return tracer.match(token, spelt) == spelt.length();
  }

  private void offer(Reader one, Reader other, Text text, Way way) {
    steps++;
    if (!settle(one, text) || !settle(other, text)) {
      return;
    }
    Initials first = one.first();
    Initials otherFirst = other.first();
    if (first == null || otherFirst == null || first.meets(otherFirst)) {
      int around = contexts.length(way.state.routine) + way.length;
      int estimate = around + text.length() + Math.max(one.rest(), other.rest());
      if (estimate <= MAX_LENGTH) {
        queue.add(new Pair(one, other, text, way, estimate, steps));
      }
    }
  }

  /** Moves a reader on to where it has a choice or must read. Returns false at a dead end. */
  private boolean settle(Reader reader, Text text) {
    while (true) {
      State state = reader.state;
      switch (state.kind) {
        case READ, CALL -> {
          return true;
        }
        case FORK -> {
          if (state.next.size() != 1 || state.rest >= State.FAR) {
            return state.rest < State.FAR;
          }
        }
        case RETURN -> {
          if (reader.calls.length == 0) {
            return true;
          } else if (state.routine.isToken() && !endToken(reader, text)) {
            return false;
          }
          state = reader.calls[reader.calls.length - 1];
          reader.calls = Arrays.copyOf(reader.calls, reader.calls.length - 1);
        }
        case SKIP -> reader.skips = true;
        case GLUE -> reader.glued = true;
        case MUST_READ -> reader.mustRead = true;
        case KEYWORD_END -> reader.afterKeyword = true;
        case CEILING -> reader.ceiling = state.number == 0 ? reader.ceiling : state.number;
        case HAS_READ -> {
          if (reader.mustRead) {
            return false;
          }
        }
        case RANK -> {
          if (reader.ceiling != 0 && state.number >= reader.ceiling) {
            return false;
          }
          reader.ceiling = 0;
        }
      }
      reader.state = state.after();
    }
  }

  /** The network does not know what a token excludes, so the engine is asked. */
  private boolean endToken(Reader reader, Text text) {
    Key token = reader.state.routine.key;
    reader.afterToken = token;
    reader.endedStart = reader.tokenStart;
    for (int spelling = 0; spelling < Text.SPELLINGS; spelling++) {
      if (takesAll(token, text, reader.tokenStart, spelling)) {
        return true;
      }
    }
    return false;
  }

  private Candidate candidate(Pair pair) {
    Way whole = pair.way;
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
    Reader reader = pair.one;
    text = text.then(pair.text).thenRest(reader.state, reader.mayHaveGap());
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
