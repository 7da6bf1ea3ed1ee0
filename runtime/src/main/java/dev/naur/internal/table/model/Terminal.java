package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.regex.Regex;
import org.jspecify.annotations.Nullable;

/** What the scanner looks for. One that is looked for in several ways has a twin for each. */
public final class Terminal {
  /** How a terminal is matched where the scanner cannot tell. */
  public enum Kind {
    /** A literal or a class. The scanner can always tell, unless it is contested. */
    PLAIN,
    /** By a run of its root, to the longest match. */
    TOKEN,
    /** By a run of its root, to the first match. It reads nothing. */
    TEST,
    /** By backtracking. It may have several matches. */
    CUSTOM,
    /** By backtracking, to the longest match. It is all of a token with a back-reference. */
    RECALLING,
    /** By skipping. */
    SKIP
  }

  /** For {@link #start}: as usual, where no more is skipped, and just after a {@code ~}. */
  public static final int FREE = 0;

  public static final int HELD = 1;
  public static final int GLUED = 2;
  public static final int STARTS = 3;

  public final int id;
  public final Kind kind;
  public final Regex regex;

  /** The number of the skip after whose text it is looked for, or 0. */
  public int afterSkip;

  /** How its offset stands. Only what may skip or be contested inside can tell the difference. */
  public int start;

  /** The terminal that bars it by a longer match, if it is contested. */
  public final @Nullable Terminal contest;

  /** The terminal whose answers hold for it too, the contest aside. */
  public Terminal answeredAs = this;

  /** What an error lists if it does not match. */
  public @Nullable Expectation expected;

  /** The literal or the class. A token's node would lead to the actions of one parser object. */
  public @Nullable Combinator source;

  public @Nullable Routine root;

  /** The number of a named token's or a hand-written rule, of one that recalls, or of a skip. */
  public int rule;

  /** Which part of a rule that recalls, in the order of {@code GraphFacts.all}. */
  public int part;

  /** For a test, the skip with which all its readings begin, which is then done for it; or 0. */
  public int skipsFirst;

  /** For a test, whether it may meet a keyword. */
  public boolean mayHoldKeyword;

  /** For a keyword, the same literal with a word allowed after it. */
  public @Nullable Terminal unbounded;

  /** By {@link #afterSkip} and then {@link #start}. Null if there are none. */
  public Terminal @Nullable [] twins;

  /** The symbols that say that it alone matches nothing, and something. */
  public final Symbol matchesEmpty;

  public final Symbol matchesText;

  public Terminal(int id, Kind kind, Regex regex, @Nullable Terminal contest) {
    boolean isAsked = kind != Kind.PLAIN || contest != null;
    this.id = id;
    this.kind = kind;
    this.regex = regex;
    this.contest = contest;
    this.matchesEmpty = isAsked ? Symbol.ofOne(id, true) : Symbol.NOTHING;
    this.matchesText = isAsked ? Symbol.ofOne(id, false) : Symbol.NOTHING;
  }

  /** The twin that is looked for in this gap. */
  public Terminal in(Gap gap) {
    if (gap.maySkip()) {
      return twin(gap.has(Gap.SKIPPED) ? gap.skip() : skipsFirst, FREE);
    }
    return twin(gap.skip(), gap.isGlued() ? GLUED : HELD);
  }

  public Terminal twin(int skip, int how) {
    return twins == null ? this : twins[STARTS * skip + how];
  }

  public Routine root() {
    return requireNonNull(root);
  }
}
