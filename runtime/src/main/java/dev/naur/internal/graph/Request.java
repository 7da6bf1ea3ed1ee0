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
  /** The same with another limit on steps. */
  public Request within(long steps) {
    return new Request(source, from, whole, (LimitsImpl) limits.withMaxSteps(steps), output);
  }

  /** Where the input ends. */
  public int length() {
    return source.text().length();
  }
}
