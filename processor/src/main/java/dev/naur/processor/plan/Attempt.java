package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.Term;
import org.jspecify.annotations.Nullable;

/**
 * One branch or iteration, from where its guard has passed.
 *
 * @param term what it was planned from
 * @param mustRead whether it fails if it is optional and has read nothing
 * @param conflict is tested after the reading, if something else might have been taken
 * @param retried whether something else is tried after it fails. If not, what is around it fails.
 */
public record Attempt(
    Term term,
    Step reading,
    boolean mustRead,
    @Nullable Conflict conflict,
    Step end,
    boolean retried) {
  /** An attempt that is retried if it can fail and {@code othersMay} match in its place. */
  static Attempt of(
      Term term,
      Step reading,
      boolean mustRead,
      @Nullable Conflict conflict,
      Step end,
      boolean othersMay) {
    Attempt last = new Attempt(term, reading, mustRead, conflict, end, false);
    return othersMay && last.mayFail()
        ? new Attempt(term, reading, mustRead, conflict, end, true)
        : last;
  }

  /** Whether its own steps may fail, retried or not. */
  boolean mayFail() {
    return mustRead
        || (conflict != null && conflict.followers() != null)
        || Steps.mayFail(reading)
        || Steps.mayFail(end);
  }

  /** Whether a retry must first ask whether it is still right, and still cheap. */
  public boolean isRetryChecked() {
    return retried && (Steps.isDear(reading) || Steps.isDear(end));
  }
}
