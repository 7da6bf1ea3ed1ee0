package dev.naur.internal.table;

import dev.naur.internal.graph.Request;

/**
 * Bounds the work of one parse that is more than a look-up for each token: what it adds to the
 * tables, and what it reads twice. Backtracking reports the limit, if it meets one too.
 */
final class Budget {
  /**
   * A unit is about one entry of a memo, which takes as long as this many steps of backtracking.
   */
  private static final int STEPS_IN_A_UNIT = 2;

  private static final int UNITS_BETWEEN_CHECKS = 1 << 16;

  /** So that a short input is parsed even on an interrupted thread, whatever the tables know. */
  private static final int UNITS_BEFORE_CHECKS = 1 << 20;

  private final long max;
  private long spent;
  private long nextCheck = UNITS_BEFORE_CHECKS;

  Budget(Request request) {
    this.max = request.limits().maxSteps(request.length()) / STEPS_IN_A_UNIT;
  }

  void spend(int units) {
    spent += units;
    if (spent > nextCheck) {
      nextCheck = spent + UNITS_BETWEEN_CHECKS;
      if (spent > max) {
        throw new HandOver("too much work");
      }
      stopIfInterrupted();
    }
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new HandOver("interrupted");
    }
  }
}
