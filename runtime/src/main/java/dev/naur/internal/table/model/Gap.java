package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.Key;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What a reading knows between two terminals, beside its stack. Equal gaps are one object. */
public final class Gap extends Key {
  /** Something must be read before the iteration in hand may end. */
  public static final long MUST_READ = 1;

  /** The rule in hand has read nothing yet. It is noted only for rules that ask. */
  public static final long FRESH = 1 << 1;

  /** The reading is back at the start of its rule, where it may read nothing. */
  public static final long AT_START = 1 << 2;

  /** The reading belongs to what a difference excludes. */
  public static final long EXCLUDING = 1 << 3;

  /** It may read no more: in {@code <word> - 'if'}, the keyword ends where the word does. */
  public static final long ENDED = 1 << 4;

  public static final int WAIT_SHIFT = 8;
  public static final long WAIT_MASK = 0xFFL << WAIT_SHIFT;

  /** Added for each {@code ~} that is open here. */
  public static final long GLUE = 1 << 16;

  public static final long GLUE_MASK = 0xFFFFL * GLUE;

  /** Added for each {@code %skip} that begins here, and before which the outer skip has held. */
  public static final long HOLD = 1L << 32;

  public static final long HOLD_MASK = 0xFFL * HOLD;

  /** The number of the skip after whose text the reading stands, or 0. */
  public static final int SKIP_SHIFT = 40;

  public static final int MAX_SKIPS = 0xFF;
  public static final long SKIPPED = (long) MAX_SKIPS << SKIP_SHIFT;

  public static final int CEILING_SHIFT = 48;
  public static final long CEILING_MASK = -1L << CEILING_SHIFT;

  public static final Gap NONE = new Gap(0, null);
  public static final Gap[] NO_GAPS = {};

  public final long bits;

  /** The differences that the reading is inside of, innermost first. */
  public final @Nullable Exclusion exclusions;

  /**
   * What one difference excludes, having read the same text as its item. The outermost are left out
   * once they have no readings.
   */
  public static final class Exclusion extends Key {
    public final Stacks readings;
    public final @Nullable Exclusion outer;

    /** The tags that these readings wait under, and those of the outer ones. */
    final BitSet tags;

    public Exclusion(Stacks readings, @Nullable Exclusion outer) {
      this.readings = readings;
      this.outer = outer;
      this.tags = readings.tags();
      if (outer != null) {
        tags.or(outer.tags);
      }
    }
  }

  public Gap(long bits, @Nullable Exclusion exclusions) {
    super(mix(mix((int) bits, (int) (bits >>> 32)), exclusions == null ? 0 : exclusions.hash));
    this.bits = bits;
    this.exclusions = exclusions;
  }

  public boolean has(long flag) {
    return (bits & flag) != 0;
  }

  public boolean isGlued() {
    return has(GLUE_MASK);
  }

  /** Whether a skip here would take any text. */
  public boolean maySkip() {
    return !has(GLUE_MASK | HOLD_MASK);
  }

  public int skip() {
    return (int) ((bits & SKIPPED) >>> SKIP_SHIFT);
  }

  /** The lowest rank of operator that may not follow, or 0. */
  public int ceiling() {
    return (int) (bits >>> CEILING_SHIFT);
  }

  public int waitsFor() {
    return (int) ((bits & WAIT_MASK) >>> WAIT_SHIFT);
  }

  /** The array with this gap in it. */
  @SuppressWarnings("ReferenceEquality") // Equal gaps are one object.
  public static Gap[] including(Gap[] all, Gap gap) {
    for (Gap known : all) {
      if (known == gap) {
        return all;
      }
    }
    Gap[] more = Arrays.copyOf(all, all.length + 1);
    more[all.length] = gap;
    return more;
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
