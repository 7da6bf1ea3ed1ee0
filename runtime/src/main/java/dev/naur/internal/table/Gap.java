package dev.naur.internal.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What a reading knows between two terminals, beside its stack. Equal gaps are one object. */
final class Gap extends Key {
  /** Something must be read before the iteration in hand may end. */
  static final long MUST_READ = 1;

  /** The rule in hand has read nothing yet. It is noted only for rules that ask. */
  static final long FRESH = 1 << 1;

  /** The reading stands after the skipped text. */
  static final long SKIPPED = 1 << 2;

  /** The reading is back at the start of its rule, where it may read nothing. */
  static final long AT_START = 1 << 3;

  /** The reading belongs to what a difference excludes. */
  static final long EXCLUDING = 1 << 4;

  /** It may read no more: in {@code <word> - 'if'}, the keyword ends where the word does. */
  static final long ENDED = 1 << 5;

  static final int WAIT_SHIFT = 8;
  static final long WAIT_MASK = 0xFFL << WAIT_SHIFT;

  /** Added for each {@code ~} that is open here. */
  static final long GLUE = 1 << 16;

  static final long GLUE_MASK = 0xFFFFL * GLUE;
  static final int CEILING_SHIFT = 32;
  static final long CEILING_MASK = -1L << CEILING_SHIFT;

  static final Gap NONE = new Gap(0, null);
  static final Gap[] NO_GAPS = {};

  final long bits;

  /** The differences that the reading is inside of, innermost first. */
  final @Nullable Exclusion exclusions;

  /**
   * What one difference excludes, having read the same text as its item. The outermost are left out
   * once they have no readings.
   */
  static final class Exclusion extends Key {
    final Stacks readings;
    final @Nullable Exclusion outer;

    /** The tags that these readings wait under, and those of the outer ones. */
    final BitSet tags;

    Exclusion(Stacks readings, @Nullable Exclusion outer) {
      this.readings = readings;
      this.outer = outer;
      this.tags = readings.tags();
      if (outer != null) {
        tags.or(outer.tags);
      }
    }
  }

  Gap(long bits, @Nullable Exclusion exclusions) {
    super(mix(mix((int) bits, (int) (bits >>> 32)), exclusions == null ? 0 : exclusions.hash));
    this.bits = bits;
    this.exclusions = exclusions;
  }

  boolean has(long flag) {
    return (bits & flag) != 0;
  }

  boolean isGlued() {
    return has(GLUE_MASK);
  }

  /** The lowest rank of operator that may not follow, or 0. */
  int ceiling() {
    return (int) (bits >>> CEILING_SHIFT);
  }

  int waitsFor() {
    return (int) ((bits & WAIT_MASK) >>> WAIT_SHIFT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gap gap && bits == gap.bits && exclusions == gap.exclusions;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
