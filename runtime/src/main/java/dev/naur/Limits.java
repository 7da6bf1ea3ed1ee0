package dev.naur;

import dev.naur.internal.result.LimitsImpl;

/**
 * Bounds on one parse. Past any of them it fails with {@link ParseError.Kind#LIMIT_EXCEEDED}.
 * Limits are immutable.
 *
 * <pre>{@code
 * parser.withLimits(Limits.defaults().withMaxDepth(100).withMaxLength(1 << 20))
 * }</pre>
 */
public sealed interface Limits permits LimitsImpl {
  /**
   * Returns the limits that every parser starts with: 10,000 nested rule matches, any length, 100
   * errors, and a bound on work that no ordinary input meets.
   */
  static Limits defaults() {
    return LimitsImpl.DEFAULT;
  }

  /**
   * Returns these limits with another bound on nested rule matches. A list written by left or right
   * recursion does not count as nesting.
   *
   * @throws IllegalArgumentException if {@code maxDepth} is less than 1
   */
  Limits withMaxDepth(int maxDepth);

  /**
   * Returns these limits with a fixed bound on the steps that a parse may take. A step is a small
   * unit of work, whose size may change between versions.
   *
   * @throws IllegalArgumentException if {@code maxSteps} is less than 1
   */
  Limits withMaxSteps(long maxSteps);

  /**
   * Returns these limits with a bound on the length of the input, in Java chars. When streaming, it
   * holds for each line or match.
   *
   * @throws IllegalArgumentException if {@code maxLength} is negative
   */
  Limits withMaxLength(int maxLength);

  /**
   * Returns these limits with another bound on the errors that {@link Parser#recover} reports. If
   * an input has more, one more error says so.
   *
   * @throws IllegalArgumentException if {@code maxErrors} is less than 1
   */
  Limits withMaxErrors(int maxErrors);
}
