package dev.naur.internal.recovery;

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
    boolean polls = spent / STEPS_BETWEEN_CHECKS != before / STEPS_BETWEEN_CHECKS;
    if (spent > max || (polls && Thread.currentThread().isInterrupted())) {
      throw new Spent();
    }
  }

  /** After {@link Spent}, whether there were steps left. */
  boolean isInterrupted() {
    return spent <= max;
  }
}
