package dev.naur.internal.recovery;

import dev.naur.internal.table.memo.Budget;

/** Counts the work of one recovery, in steps that do not depend on what the tables have learnt. */
final class Effort {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 20;

  final long max;
  private long spent;

  /** Ends the search. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  Effort(long max) {
    this.max = max;
  }

  void spend(int steps) {
    long before = spent;
    spent += steps;
    if (spent > max) {
      throw new Spent();
    } else if (spent / STEPS_BETWEEN_CHECKS != before / STEPS_BETWEEN_CHECKS) {
      Budget.stopIfInterrupted();
    }
  }
}
