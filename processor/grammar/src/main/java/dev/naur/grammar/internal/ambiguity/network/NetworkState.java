package dev.naur.grammar.internal.ambiguity.network;

import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a production. {@link GrammarNetwork} makes states, and {@link ShortestPaths} measures
 * them.
 */
public final class NetworkState {
  /** Further than any input that is worth trying. */
  public static final int FAR = 1 << 20;

  /** What happens here, on the way to one of the next states. */
  public enum Kind {
    /** Any next state may be taken. There may be none. */
    FORK,
    READ,
    CALL,
    RETURN,
    /** The skip of the number may run before the next read. */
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

  public final Kind kind;
  public final Routine routine;
  public final int id;
  public final List<NetworkState> next = new ArrayList<>(1);
  public CodePointSet chars = CodePointSet.EMPTY;
  public @Nullable Routine callee;

  /** For {@link Kind#SKIP}, {@link Kind#CEILING} and {@link Kind#RANK}. */
  public int number;

  /** The length of the shortest text from here to the return, and where that goes on. */
  public int rest = FAR;

  public @Nullable NetworkState shortestNext;

  /** The length of the shortest text from the start to here, and where that came from. */
  public int lead = FAR;

  public @Nullable NetworkState shortestPrevious;

  /** What may be read first from here, before the return. */
  public Initials first = Initials.NONE;

  /** How many calls deep the first read from here may be. */
  public int height;

  NetworkState(Kind kind, Routine routine, int id) {
    this.kind = kind;
    this.routine = routine;
    this.id = id;
  }

  /** The next state of one that is no fork. */
  public NetworkState after() {
    return next.get(0);
  }

  /** The length of the shortest text that this state itself takes. */
  public int length() {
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
  public static final class Routine {
    public final Production production;
    public final ProductionId key;
    public final NetworkState start;
    public final List<NetworkState> callers = new ArrayList<>();

    Routine(Production production, int id) {
      this.production = production;
      this.key = production.key();
      this.start = new NetworkState(Kind.FORK, this, id);
    }

    public boolean isToken() {
      return key.context() == ProductionId.Context.TOKEN;
    }

    public boolean isOutsideTokens() {
      return key.context() == ProductionId.Context.SKIPPING
          || key.context() == ProductionId.Context.BARE;
    }
  }

  /** A set of code points in 128 bits, of which the last stands for all from there up. */
  public record Initials(long low, long high) {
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

    public Initials or(Initials other) {
      return covers(other) ? this : new Initials(low | other.low, high | other.high);
    }

    public boolean covers(Initials other) {
      return ((other.low & ~low) | (other.high & ~high)) == 0;
    }

    public boolean meets(Initials other) {
      return ((low & other.low) | (high & other.high)) != 0;
    }
  }
}
