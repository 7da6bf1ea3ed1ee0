package dev.naur.internal.backtracking;

/**
 * What holds at one offset only, packed in an int. Reading a char clears it. With the offset, the
 * step and the frame, it is all that the rest of a reading depends on.
 */
final class OffsetFlags {
  /** Something must be read before the iteration in hand may end. */
  static final int MUST_READ = 1;

  /** Added for each {@code ~} that is open here. */
  static final int GLUE = 1 << 1;

  /** The highest number that {@link #trailing} can hold. */
  static final int MAX_SKIPS = 0xFF;

  private static final int GLUE_MASK = 0x7FF << 1;
  private static final int TRAILING_SHIFT = 12;
  private static final int TRAILING_MASK = MAX_SKIPS << TRAILING_SHIFT;
  private static final int CEILING_SHIFT = 20;

  private OffsetFlags() {}

  static boolean isGlued(int flags) {
    return (flags & GLUE_MASK) != 0;
  }

  /** The number of the skip that applies before the end of input, or 0. */
  static int trailing(int flags) {
    return (flags & TRAILING_MASK) >>> TRAILING_SHIFT;
  }

  static int withTrailing(int flags, int skip) {
    return (flags & ~TRAILING_MASK) | skip << TRAILING_SHIFT;
  }

  /** The lowest rank of operator that may not follow here, or 0. */
  static int ceiling(int flags) {
    return flags >>> CEILING_SHIFT;
  }

  static int withCeiling(int flags, int ceiling) {
    return (flags & ((1 << CEILING_SHIFT) - 1)) | ceiling << CEILING_SHIFT;
  }
}
