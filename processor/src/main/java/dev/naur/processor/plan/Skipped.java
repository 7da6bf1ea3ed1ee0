package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.ProductionId;

/** Which skip is known to have nothing left to skip at an offset. */
public record Skipped(int skip) {
  public static final Skipped NONE = new Skipped(ProductionId.NO_SKIP);

  /** After {@code ~}, and before the first item of a {@code %skip}. */
  static final Skipped ALL = new Skipped(Integer.MAX_VALUE);

  /** What is left to do of a skip: itself, or {@link ProductionId#NO_SKIP}. */
  public int remaining(int wanted) {
    return skip == wanted || skip == ALL.skip ? ProductionId.NO_SKIP : wanted;
  }

  boolean covers(int wanted) {
    return remaining(wanted) == ProductionId.NO_SKIP;
  }
}
