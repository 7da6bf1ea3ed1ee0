package dev.naur.internal.backtracking;

/**
 * What holds at one offset only, packed in a long. Reading a char clears it. With the offset, the
 * step, the frame and what is {@link Remembered}, it is all that the rest of a reading depends on.
 */
final class OffsetFlags {
  /** Something must be read before the iteration in hand may end. */
  static final long MUST_READ = 1;

  /** An outer skip has been here, and takes the place of all others. */
  static final long SKIPPED = 1 << 1;

  /** Added for each {@code ~} that is open here. */
  static final long GLUE = 1 << 2;

  /** The highest number that {@link #trailing} can hold. */
  static final int MAX_SKIPS = 0xFF;

  private static final long GLUE_MASK = 0x7FF * GLUE;
  private static final int TRAILING_SHIFT = 13;
  private static final long TRAILING_MASK = (long) MAX_SKIPS << TRAILING_SHIFT;
  private static final int CEILING_SHIFT = 21;
  private static final long CEILING_MASK = 0xFFFL << CEILING_SHIFT;
  private static final int NAME_SHIFT = 33;
  private static final long NAME_MASK = -1L << NAME_SHIFT;

  private OffsetFlags() {}

  static boolean isGlued(long flags) {
    return (flags & GLUE_MASK) != 0;
  }

  static boolean skipsNothing(long flags) {
    return (flags & (GLUE_MASK | SKIPPED)) != 0;
  }

  /** The number of the skip that applies before the end of input, or 0. */
  static int trailing(long flags) {
    return (int) ((flags & TRAILING_MASK) >>> TRAILING_SHIFT);
  }

  static long withTrailing(long flags, int skip) {
    return (flags & ~TRAILING_MASK) | (long) skip << TRAILING_SHIFT;
  }

  /** The lowest rank of operator that may not follow here, or 0. */
  static int ceiling(long flags) {
    return (int) ((flags & CEILING_MASK) >>> CEILING_SHIFT);
  }

  static long withCeiling(long flags, int ceiling) {
    return (flags & ~CEILING_MASK) | (long) ceiling << CEILING_SHIFT;
  }

  /**
   * The number of what a failure here is called, or 0. That is the outermost named rule of which
   * nothing has matched, so it alone outlasts skipping.
   */
  static int name(long flags) {
    return (int) (flags >>> NAME_SHIFT);
  }

  static long withName(long flags, int name) {
    return (flags & ~NAME_MASK) | (long) name << NAME_SHIFT;
  }
}
