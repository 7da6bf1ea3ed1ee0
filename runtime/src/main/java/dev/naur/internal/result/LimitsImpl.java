package dev.naur.internal.result;

import dev.naur.Limits;
import org.jspecify.annotations.Nullable;

/** The numbers behind {@link Limits}. */
public final class LimitsImpl implements Limits {
  private static final int DEFAULT_DEPTH = 10_000;
  private static final int DEFAULT_ERRORS = 100;

  /** What {@link Limits#defaults} returns. */
  public static final LimitsImpl DEFAULT =
      new LimitsImpl(DEFAULT_DEPTH, -1, Integer.MAX_VALUE, DEFAULT_ERRORS);

  private static final long STEPS_FOR_ANY_INPUT = 30_000_000;
  private static final long STEPS_FOR_A_CHAR = 250;

  private final int maxDepth;

  /** Or -1, if the user has left it to the length of the input. */
  private final long maxSteps;

  private final int maxLength;
  private final int maxErrors;

  private LimitsImpl(int maxDepth, long maxSteps, int maxLength, int maxErrors) {
    this.maxDepth = maxDepth;
    this.maxSteps = maxSteps;
    this.maxLength = maxLength;
    this.maxErrors = maxErrors;
  }

  /** Returns how many rule matches may be nested. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns how many steps a parse of so many chars may take. */
  public long maxSteps(int length) {
    return maxSteps < 0 ? defaultSteps(length) : maxSteps;
  }

  /** Tells whether compiled rules and the tables, which count no steps, may be used. */
  public boolean allowsUncountedSteps(int length) {
    return maxSteps(length) >= defaultSteps(length);
  }

  private static long defaultSteps(int length) {
    return STEPS_FOR_ANY_INPUT + STEPS_FOR_A_CHAR * length;
  }

  /** Returns how many chars an input may have. */
  public int maxLength() {
    return maxLength;
  }

  /** Returns how many errors recovery reports. */
  public int maxErrors() {
    return maxErrors;
  }

  /** Returns the limits for a repaired text, which may be longer and whose steps were counted. */
  public LimitsImpl forRepaired() {
    return new LimitsImpl(
        maxDepth, allowsUncountedSteps(0) ? maxSteps : -1, Integer.MAX_VALUE, maxErrors);
  }

  @Override
  public Limits withMaxDepth(int maxDepth) {
    require("maxDepth", maxDepth, 1);
    return new LimitsImpl(maxDepth, maxSteps, maxLength, maxErrors);
  }

  @Override
  public Limits withMaxSteps(long maxSteps) {
    require("maxSteps", maxSteps, 1);
    return new LimitsImpl(maxDepth, maxSteps, maxLength, maxErrors);
  }

  @Override
  public Limits withMaxLength(int maxLength) {
    require("maxLength", maxLength, 0);
    return new LimitsImpl(maxDepth, maxSteps, maxLength, maxErrors);
  }

  @Override
  public Limits withMaxErrors(int maxErrors) {
    require("maxErrors", maxErrors, 1);
    return new LimitsImpl(maxDepth, maxSteps, maxLength, maxErrors);
  }

  private static void require(String name, long value, int least) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LimitsImpl bounds
        && maxDepth == bounds.maxDepth
        && maxSteps == bounds.maxSteps
        && maxLength == bounds.maxLength
        && maxErrors == bounds.maxErrors;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * maxDepth + Long.hashCode(maxSteps)) + maxLength) + maxErrors;
  }

  @Override
  public String toString() {
    String steps = maxSteps < 0 ? "default" : Long.toString(maxSteps);
    String errors = maxErrors == DEFAULT_ERRORS ? "" : ", maxErrors=" + maxErrors;
    return "Limits[maxDepth="
        + maxDepth
        + ", maxSteps="
        + steps
        + ", maxLength="
        + maxLength
        + errors
        + "]";
  }
}
