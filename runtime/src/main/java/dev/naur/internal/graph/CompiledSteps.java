package dev.naur.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A grammar's compiled rules over one input, whose entries and skip backtracking takes as steps.
 */
public interface CompiledSteps {
  /** The rule does not match. */
  int FAILED = -1;

  /** The compiled rule cannot be sure, so another engine must decide. */
  int UNKNOWN = -2;

  /**
   * Runs a compiled rule.
   *
   * @param spareDepth how many more nested rules the limits allow
   * @return the end of the only match that the grammar can go on from, or a constant above
   */
  int step(int rule, Output output, int offset, int spareDepth);

  /** What the last step made. */
  @Nullable Object made();

  /** Where the text of the last step begins, past what it skipped. */
  int began();

  /** An offset that no reading inside the last step got past. */
  int reached();
}
