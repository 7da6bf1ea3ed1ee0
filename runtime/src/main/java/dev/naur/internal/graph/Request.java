package dev.naur.internal.graph;

import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.text.Source;

/**
 * What one parse is asked for.
 *
 * @param from the offset at which the match starts
 * @param whole whether it must reach the end of input
 */
public record Request(Source source, int from, boolean whole, LimitsImpl limits, Output output) {
  private static final long BRIEF_STEPS = 1_000_000;
  private static final long BRIEF_STEPS_FOR_A_CHAR = 50;

  /** The same with few steps, for an engine's first turn. */
  public Request brief() {
    long steps = BRIEF_STEPS + BRIEF_STEPS_FOR_A_CHAR * (length() - from);
    return new Request(source, from, whole, (LimitsImpl) limits.withMaxSteps(steps), output);
  }

  /** Where the input ends. */
  public int length() {
    return source.text().length();
  }
}
