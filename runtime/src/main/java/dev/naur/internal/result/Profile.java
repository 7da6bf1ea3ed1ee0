package dev.naur.internal.result;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one first pass of the tables has cost. Offsets are those of the user's text.
 *
 * @param costs by the number of the rule in which each step ended
 * @param handOver why the tables gave up, if they did
 * @param end how far they got
 */
public record Profile(Map<Integer, Cost> costs, @Nullable String handOver, int end) {
  /**
   * The cost of some steps.
   *
   * @param work the units of the budget that they spent, on learning and on reading twice
   * @param highest the most that one of them spent, and {@code highestAt} where that was
   */
  public record Cost(long steps, long chars, long work, long highest, int highestAt) {
    public Cost plus(Cost other) {
      Cost dearer = other.highest > highest ? other : this;
      return new Cost(
          steps + other.steps,
          chars + other.chars,
          work + other.work,
          dearer.highest,
          dearer.highestAt);
    }
  }
}
