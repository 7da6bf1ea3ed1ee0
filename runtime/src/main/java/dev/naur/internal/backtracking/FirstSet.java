package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Rule;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What can come next: never less than the truth, so that a branch which it rules out need not be
 * tried. ASCII is told apart exactly, and all other code points count as one.
 */
final class FirstSet {
  private static final int OTHER = 1;
  private static final int END = 2;
  private static final int SKIPPED_OTHER = OTHER << 2;
  private static final int SKIPPED_END = END << 2;
  private static final int INPUT = OTHER | END | SKIPPED_OTHER | SKIPPED_END;

  /** It may read nothing, so what follows counts too. */
  private static final int NULLABLE = 16;

  /** Whether it passes may depend on a test. */
  private static final int TESTS = 32;

  /** After it passes, text may be skipped before the end of input. */
  private static final int TRAILS = 64;

  /** The search may end here, and wants only its first match. */
  private static final int ENDS_FIRST = 128;

  /** The search may end here, and wants only its longest match. */
  private static final int ENDS_LONGEST = 256;

  private static final int ENDS = ENDS_FIRST | ENDS_LONGEST;

  static final FirstSet NONE = flags(0);
  static final FirstSet EMPTY = flags(NULLABLE);
  static final FirstSet TEST = flags(NULLABLE | TESTS);
  static final FirstSet END_OF_INPUT = flags(END);
  static final FirstSet FIRST_MATCH = flags(ENDS_FIRST);
  static final FirstSet LONGEST_MATCH = flags(ENDS_LONGEST);
  static final FirstSet ANY = new FirstSet(-1, -1, 0, 0, OTHER | END | NULLABLE | TESTS, null);

  private final long low;
  private final long high;
  private final long skippedLow;
  private final long skippedHigh;
  private final int flags;
  private final @Nullable Rule skip;

  private FirstSet(
      long low, long high, long skippedLow, long skippedHigh, int flags, @Nullable Rule skip) {
    this.low = low;
    this.high = high;
    this.skippedLow = skippedLow;
    this.skippedHigh = skippedHigh;
    this.flags = flags;
    this.skip = skip;
  }

  private static FirstSet flags(int flags) {
    return new FirstSet(0, 0, 0, 0, flags, null);
  }

  static FirstSet of(int codePoint) {
    return codePoint >= 128
        ? flags(OTHER)
        : new FirstSet(
            codePoint < 64 ? 1L << codePoint : 0,
            codePoint < 64 ? 0 : 1L << codePoint,
            0,
            0,
            0,
            null);
  }

  static FirstSet of(IntPredicate test) {
    long low = 0;
    long high = 0;
    for (int c = 0; c < 64; c++) {
      low |= test.test(c) ? 1L << c : 0;
      high |= test.test(c + 64) ? 1L << c : 0;
    }
    return new FirstSet(low, high, 0, 0, OTHER, null);
  }

  /** A test whose failure stands after the text that this rule skips. */
  static FirstSet test(@Nullable Rule skip) {
    return new FirstSet(0, 0, 0, 0, NULLABLE | TESTS, skip);
  }

  /** The end of an entry whose grammar has this skip. */
  static FirstSet trailing(Rule skip) {
    return new FirstSet(0, 0, 0, 0, NULLABLE | TRAILS, skip);
  }

  /** The rule that skips before it, if that is known. */
  @Nullable Rule skip() {
    return skip;
  }

  boolean nullable() {
    return has(NULLABLE);
  }

  /** Whether the next char alone tells if it admits a reading. */
  boolean isPlain() {
    return skip == null && !has(ENDS);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private FirstSet withFlags(int changed) {
    return changed == flags
        ? this
        : new FirstSet(low, high, skippedLow, skippedHigh, changed, skip);
  }

  FirstSet nonEmpty() {
    return withFlags(flags & ~(NULLABLE | TESTS | TRAILS));
  }

  /** The same, but whether it passes may depend on a test. */
  FirstSet tested() {
    return nullable() ? withFlags(flags | TESTS) : this;
  }

  FirstSet afterSkipping(Rule rule) {
    if (skip != null || nullable()) {
      return ANY;
    }
    return new FirstSet(0, 0, low, high, (flags & (OTHER | END)) << 2, rule);
  }

  /** The same, where skipping may be suppressed. */
  FirstSet glued() {
    int raw = (flags >> 2) & (OTHER | END);
    return new FirstSet(
        low | skippedLow, high | skippedHigh, skippedLow, skippedHigh, flags | raw, skip);
  }

  /** The same, where another skip has taken the place of its own. */
  FirstSet withoutSkip() {
    FirstSet raw = glued();
    return new FirstSet(raw.low, raw.high, 0, 0, raw.flags & ~(SKIPPED_OTHER | SKIPPED_END), null);
  }

  FirstSet or(FirstSet other) {
    return union(other, flags | other.flags);
  }

  FirstSet then(FirstSet next) {
    if (!nullable()) {
      return this;
    }
    if (has(TESTS) && next.has(ENDS)) {
      return ANY;
    }
    int both = (flags & INPUT) | next.flags;
    if (next.nullable()) {
      both |= flags & (TESTS | TRAILS);
    }
    return union(next, has(TRAILS) && next.has(END) ? both | SKIPPED_END : both);
  }

  private FirstSet union(FirstSet other, int both) {
    if (skip != null && other.skip != null && skip != other.skip) {
      return ANY;
    }
    if (both == other.flags
        && (skip == null || other.skip != null)
        && ((low & ~other.low) | (high & ~other.high)) == 0
        && ((skippedLow & ~other.skippedLow) | (skippedHigh & ~other.skippedHigh)) == 0) {
      return other;
    }
    return new FirstSet(
        low | other.low,
        high | other.high,
        skippedLow | other.skippedLow,
        skippedHigh | other.skippedHigh,
        both,
        skip != null ? skip : other.skip);
  }

  /** Whether the next char, or with -1 the end of input, may come with nothing skipped. */
  boolean admitsRaw(int c) {
    return c < 0 ? has(END) : c < 128 ? ((c < 64 ? low : high) & 1L << c) != 0 : has(OTHER);
  }

  /** Whether a reading may go on where the machine stands, without regard to passing. */
  boolean admits(Machine m, int c) {
    if (admitsRaw(c) || has(ENDS)) {
      return true;
    }
    if (m.flags != 0
        && (OffsetFlags.skipsNothing(m.flags)
            ? skip != null
            : has(END) && OffsetFlags.trailing(m.flags) != 0)) {
      return true;
    }
    if (skip == null) {
      return false;
    }
    Skipper.Answer skipped = m.skipper.skip(skip, m.pos);
    int next = m.peek(skipped.to);
    return skipped.reached >= m.exactFrom
        || (next < 0
            ? has(SKIPPED_END)
            : next < 128
                ? ((next < 64 ? skippedLow : skippedHigh) & 1L << next) != 0
                : has(SKIPPED_OTHER));
  }

  /** Whether it could use a char that a run of this class gave back. */
  boolean takesFrom(FirstSet run, boolean beyondAscii) {
    return skip != null
        || ((low & run.low) | (high & run.high)) != 0
        || (beyondAscii && has(OTHER));
  }

  /** Whether nothing is asked of a match but to be the first or to reach the end of input. */
  boolean isEndOfParse() {
    return (low | high | skippedLow | skippedHigh) == 0
        && !has(OTHER | SKIPPED_OTHER | NULLABLE | ENDS_LONGEST);
  }
}
