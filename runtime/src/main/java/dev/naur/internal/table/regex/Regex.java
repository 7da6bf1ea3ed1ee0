package dev.naur.internal.table.regex;

import dev.naur.internal.table.memo.Key;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a terminal after some chars: a regular expression with lookaheads, differences
 * and calls. {@link Regexes} makes them, so that equal ones are one object.
 */
public final class Regex extends Key {
  /** The operators. */
  enum Kind {
    NONE,
    EMPTY,
    /** What only a run can match. */
    BARRIER,
    /** The result of reading into a barrier, or of growing too large. */
    UNKNOWN,
    CHARS,
    SEQUENCE,
    CHOICE,
    REPEAT,
    AND,
    NOT,
    DIFFERENCE,
    LONGEST,
    /**
     * Its first part, unless the second has a longer match. {@link #min} is 0 until it has read.
     */
    CONTESTED,
    /** Ends what a difference excludes, and matches all that its item can go on to read. */
    DOOM,
    /** See {@link Slots}. The first two have their slot in {@link #min}. */
    REMEMBER,
    RECALL,
    SCOPE,
    CALL
  }

  private static final Regex[] NO_PARTS = {};

  public static final Regex NONE = new Regex(Kind.NONE, 0, null);
  public static final Regex EMPTY = new Regex(Kind.EMPTY, 1, null);
  public static final Regex BARRIER = new Regex(Kind.BARRIER, 2, null);
  public static final Regex UNKNOWN = new Regex(Kind.UNKNOWN, 3, null);
  public static final Regex DOOM = new Regex(Kind.DOOM, 4, null);

  /** The ids of those five. */
  static final int CONSTANTS = 5;

  final Kind kind;

  /** Orders the branches of a choice. */
  final long id;

  /** Of a call, the one part is set later, as it may lead back to the call. */
  public final Regex[] parts;

  final int min;
  final int max;
  final @Nullable IntPredicate chars;

  /** How deep it is nested, not counting calls nor the tails of sequences. */
  final int height;

  /** Whether it uses the slots of a scope around it, and whether it leaves a text in one. */
  public final boolean usesSlots;

  public final boolean remembers;

  /** Whether it is known to match nothing wherever it stands. Null until that is asked. */
  @Nullable Boolean nullable;

  /** A leaf, which is equal only to itself. */
  Regex(Kind kind, long id, @Nullable IntPredicate chars) {
    this.kind = kind;
    this.id = id;
    this.parts = kind == Kind.CALL ? new Regex[] {BARRIER} : NO_PARTS;
    this.min = 0;
    this.max = 0;
    this.chars = chars;
    this.height = 0;
    this.usesSlots = false;
    this.remembers = false;
  }

  Regex(Kind kind, long id, Regex[] parts, int min, int max) {
    super(hash(kind, parts, min, max));
    int highest = 0;
    boolean fills = kind == Kind.REMEMBER;
    boolean uses = fills || kind == Kind.RECALL;
    for (int i = 0; i < parts.length; i++) {
      fills |= parts[i].remembers;
      uses |= parts[i].usesSlots;
      highest = Math.max(highest, parts[i].height + (kind == Kind.SEQUENCE && i == 1 ? 0 : 1));
    }
    this.kind = kind;
    this.id = id;
    this.parts = parts;
    this.min = min;
    this.max = max;
    this.chars = null;
    this.height = highest;
    this.usesSlots = uses && kind != Kind.SCOPE;
    this.remembers = fills && kind != Kind.SCOPE && kind != Kind.AND && kind != Kind.NOT;
  }

  private static int hash(Kind kind, Regex[] parts, int min, int max) {
    int hash = mix(mix(kind.name().hashCode(), min), max);
    for (Regex part : parts) {
      hash = mix(hash, part.hash);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Regex regex) || kind == Kind.CALL || parts.length == 0) {
      return this == other;
    }
    boolean same =
        kind == regex.kind
            && min == regex.min
            && max == regex.max
            && parts.length == regex.parts.length;
    for (int i = 0; same && i < parts.length; i++) {
      same = parts[i] == regex.parts[i];
    }
    return same;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
