package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.memo.Key;
import org.jspecify.annotations.Nullable;

/** A point in a routine, and what a top-down parser does there. Stacks are made of places. */
public final class Place extends Key {
  /** What happens at a place. Unless it says otherwise, {@link #next} comes after. */
  public enum Kind {
    /** Takes one of the branches, which stand in order of preference. */
    SPLIT,
    /** Reads the terminal. A token may match nothing. */
    READ,
    /** Reads the skipped text as a terminal, as what follows it may be empty. */
    READ_SKIPPED,
    /** Passes if the terminal, which is a test, matches. */
    AND,
    NOT,
    /** Passes at the end of input. */
    END,
    CALL,
    /** A call after which the routine only builds and returns, so that it needs no frame. */
    JUMP,
    RETURN,
    /** Ends a root. */
    FINISH,
    /** Ends what a difference excludes, and would whatever its item went on to read. */
    DOOM,
    /** Tells the builder the {@link Event} in {@link #number}. */
    EVENT,
    /** What is read next stands after the text that the skip of this number takes. */
    SKIP,
    /** Leaves that text unread, if nothing was read after it. */
    UNSKIP,
    /** Skips no more at this offset, as {@link #GLUE} does, but leaves the contest on. */
    HOLD,
    RELEASE,
    GLUE,
    UNGLUE,
    MUST_READ,
    HAS_READ,
    /** Bars the operators from the rank in {@link #number} up, until something is read. */
    CEILING,
    RANK,
    /** Begins a branch that only {@code parseAll} takes. */
    REGROUP,
    /** Passes if the rule has read something. */
    ADVANCED,
    /** Begins what matches nothing at the start of its rule. */
    AT_START,
    BACK_FROM_START,
    /** Starts the routine that a difference excludes, which then reads along with its item. */
    EXCLUDE,
    /** Passes unless that routine can finish here. */
    UNLESS_EXCLUDED
  }

  /** The {@link #number} of a place whose terminal may match nothing. */
  public static final int NULLABLE = 1;

  private static final Place[] NO_BRANCHES = {};

  /** Orders the places of one program. */
  public final int id;

  public final Kind kind;
  public final Routine owner;

  /** For the top of a stack that has more to remember than its place, those two. */
  public final Place base;

  public final @Nullable Gap gap;

  public Place next = this;
  public Place[] branches = NO_BRANCHES;
  public int number;
  public @Nullable Terminal terminal;

  /** For completion: the rule in which a terminal stands, and its labels, with spaces between. */
  public @Nullable String rule;

  public @Nullable String labels;

  /** What is called or excluded. For {@link Kind#DOOM}, the item of the difference. */
  public @Nullable Routine routine;

  /** For a test or a difference, the skip after whose text its failure stands, or 0. */
  public int failsAfterSkip;

  /** What a test that fails expects. */
  public @Nullable Expectation expected;

  /** Whether a call that counts as nesting returns here. */
  public boolean nests;

  /** Whether a call returns here that is made after its caller has read something. */
  public boolean afterReading;

  public Place(int id, Kind kind, Routine owner) {
    this.id = id;
    this.kind = kind;
    this.owner = owner;
    this.base = this;
    this.gap = null;
  }

  public Place(int id, Place base, Gap gap) {
    this.id = id;
    this.kind = base.kind;
    this.owner = base.owner;
    this.base = base;
    this.gap = gap;
  }

  public boolean isCall() {
    return kind == Kind.CALL || kind == Kind.JUMP;
  }

  public Terminal terminal() {
    return requireNonNull(terminal);
  }

  public Routine routine() {
    return requireNonNull(routine);
  }

  /** The tag of the offset that it waits for, or 0. */
  public int waitsFor() {
    return gap == null ? 0 : gap.waitsFor();
  }
}
