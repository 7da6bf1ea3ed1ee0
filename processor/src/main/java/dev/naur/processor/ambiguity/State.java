package dev.naur.processor.ambiguity;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Production;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a production. {@link Network} makes states, and {@link Distances} measures them. */
final class State {
  /** Further than any input that is worth trying. */
  static final int FAR = 1 << 20;

  /** What happens here, on the way to one of the next states. */
  enum Kind {
    /** Any next state may be taken. There may be none. */
    FORK,
    READ,
    CALL,
    RETURN,
    /** Text may be skipped before the next read. */
    SKIP,
    GLUE,
    /** Something must be read before the next {@link #HAS_READ}. */
    MUST_READ,
    HAS_READ,
    KEYWORD_END,
    /** Sets the ceiling to the number. */
    CEILING,
    /** Begins an operator whose rank is the number. */
    RANK
  }

  final Kind kind;
  final Routine routine;
  final int id;
  final List<State> next = new ArrayList<>(1);
  CodePointSet chars = CodePointSet.EMPTY;
  @Nullable Routine callee;

  /** For {@link Kind#CEILING} and {@link Kind#RANK}. */
  int number;

  /** The length of the shortest text from here to the return, and where that goes on. */
  int rest = FAR;

  @Nullable State shortestNext;

  /** The length of the shortest text from the start to here, and where that came from. */
  int lead = FAR;

  @Nullable State shortestPrevious;

  /** What may be read first from here, before the return. */
  Initials first = Initials.NONE;

  /** How many calls deep the first read from here may be. */
  int height;

  State(Kind kind, Routine routine, int id) {
    this.kind = kind;
    this.routine = routine;
    this.id = id;
  }

  /** The next state of one that is no fork. */
  State after() {
    return next.get(0);
  }

  /** The length of the shortest text that this state itself takes. */
  int length() {
    return callee != null ? callee.start.rest : kind == Kind.READ ? 1 : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  /** The states of one production. */
  static final class Routine {
    final Production production;
    final Key key;
    final State start;
    final List<State> callers = new ArrayList<>();

    Routine(Production production, int id) {
      this.production = production;
      this.key = production.key();
      this.start = new State(Kind.FORK, this, id);
    }

    boolean isToken() {
      return key.context() == Key.Context.TOKEN;
    }

    boolean isOutsideTokens() {
      return key.context() == Key.Context.SKIPPING || key.context() == Key.Context.BARE;
    }
  }

  /** A set of code points in 128 bits, of which the last stands for all from there up. */
  record Initials(long low, long high) {
    static final Initials NONE = new Initials(0, 0);

    private static final int LAST = 127;

    static Initials of(CodePointSet set) {
      long[] bits = new long[2];
      int[] ranges = set.ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        for (int c = Math.min(ranges[i], LAST); c <= Math.min(ranges[i + 1], LAST); c++) {
          bits[c / Long.SIZE] |= 1L << (c % Long.SIZE);
        }
      }
      return new Initials(bits[0], bits[1]);
    }

    Initials or(Initials other) {
      return covers(other) ? this : new Initials(low | other.low, high | other.high);
    }

    boolean covers(Initials other) {
      return ((other.low & ~low) | (other.high & ~high)) == 0;
    }

    boolean meets(Initials other) {
      return ((low & other.low) | (high & other.high)) != 0;
    }
  }
}
