package dev.naur.internal.graph;

import java.util.concurrent.atomic.AtomicLong;

/** Lets tests and benchmarks see and steer what users cannot. It holds for all threads. */
public final class Probe {
  private static final AtomicLong HAND_OVERS = new AtomicLong();

  public static volatile boolean memoising;

  private Probe() {}

  /** How often compiled code has asked the engine for an answer, not counting error messages. */
  public static long handOvers() {
    return HAND_OVERS.get();
  }

  public static void countHandOver() {
    HAND_OVERS.incrementAndGet();
  }

  /** Makes the engine keep its table from the first step, which small inputs never cause. */
  public static void alwaysMemoise(boolean always) {
    memoising = always;
  }
}
