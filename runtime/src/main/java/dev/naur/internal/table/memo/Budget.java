package dev.naur.internal.table.memo;

/**
 * Bounds the work of one parse that is more than a look-up for each token: what it adds to the
 * tables, and what it reads twice. Backtracking reports the limit, if it meets one too.
 */
public final class Budget {
  private static final int UNITS_BETWEEN_CHECKS = 1 << 16;

  /** So that a short input is parsed even on an interrupted thread, whatever the tables know. */
  private static final int UNITS_BEFORE_INTERRUPTS = 1 << 20;

  /** A unit is about one entry of a memo, which takes as long as so many steps of backtracking. */
  private static final int STEPS_IN_A_UNIT = 2;

  private final long max;
  private long spent;
  private long nextCheck = UNITS_BETWEEN_CHECKS;

  /** Takes the steps that backtracking would be allowed. */
  public Budget(long steps) {
    this.max = steps / STEPS_IN_A_UNIT;
  }

  public void spend(int units) {
    spent += units;
    if (spent > nextCheck) {
      nextCheck = spent + UNITS_BETWEEN_CHECKS;
      if (isSpent()) {
        throw new HandOver("too much work");
      } else if (spent > UNITS_BEFORE_INTERRUPTS) {
        stopIfInterrupted();
      }
    }
  }

  /** Counts what backtracking has done for the tables. */
  public void spendSteps(long steps) {
    spend((int) Math.min(steps / STEPS_IN_A_UNIT, Integer.MAX_VALUE));
  }

  public long spent() {
    return spent;
  }

  public boolean isSpent() {
    return spent > max;
  }

  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new HandOver("interrupted");
    }
  }
}
