package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.regex.Regex;
import org.jspecify.annotations.Nullable;

/** What the scanner looks for. One that is looked for in several ways is a terminal for each. */
public final class Terminal {
  /** How a terminal is matched where the scanner cannot tell. */
  public enum Kind {
    /** A literal or a class, or the end of input. The scanner can always tell. */
    PLAIN,
    /** By a run of its root, to the longest match. */
    TOKEN,
    /** By a run of its root, to the first match. It reads nothing. */
    TEST,
    /** By backtracking. It may have several matches. */
    CUSTOM,
    /** By skipping. */
    SKIP
  }

  /** Where a terminal is looked for. */
  public enum Position {
    HERE,
    AFTER_SKIP,
    /** Here, just after a {@code ~}. Only what may skip inside itself can tell the difference. */
    GLUED
  }

  public final int id;
  public final Kind kind;
  public final Position position;
  public final Regex regex;

  /** What an error lists if it does not match. */
  public @Nullable Expectation expected;

  public @Nullable Routine root;

  /** The number of a hand-written rule. */
  public int rule;

  /** For a test, whether all its readings begin by skipping, which is then done for it. */
  public boolean skipsFirst;

  /** For a test, whether it may meet a keyword. */
  public boolean mayHoldKeyword;

  /** For a keyword, the same literal with a word allowed after it. */
  public @Nullable Terminal unbounded;

  public Terminal afterSkip = this;
  public Terminal glued = this;

  /** The symbols that say that it alone matches nothing, and something. */
  public final Symbol matchesEmpty;

  public final Symbol matchesText;

  public Terminal(int id, Kind kind, Position position, Regex regex) {
    this.id = id;
    this.kind = kind;
    this.position = position;
    this.regex = regex;
    this.matchesEmpty = kind == Kind.PLAIN ? Symbol.NOTHING : Symbol.ofOne(id, true);
    this.matchesText = kind == Kind.PLAIN ? Symbol.NOTHING : Symbol.ofOne(id, false);
  }

  /** The same terminal at another position. */
  public Terminal at(int otherId, Position other) {
    Terminal twin = new Terminal(otherId, kind, other, regex);
    twin.expected = expected;
    twin.root = root;
    twin.rule = rule;
    twin.mayHoldKeyword = mayHoldKeyword;
    twin.unbounded =
        unbounded == null || other != Position.AFTER_SKIP ? unbounded : unbounded.afterSkip;
    return twin;
  }

  /** The twin that is looked for in this gap. */
  public Terminal in(Gap gap) {
    return gap.isGlued() ? glued : skipsFirst || gap.has(Gap.SKIPPED) ? afterSkip : this;
  }

  public Routine root() {
    return requireNonNull(root);
  }
}
