package dev.naur.internal.graph;

import java.util.concurrent.atomic.AtomicLong;

/** Lets tests and benchmarks see and steer what users cannot. It holds for all threads. */
public final class Probe {
  private static final AtomicLong HAND_OVERS = new AtomicLong();
  private static final AtomicLong TABLE_HAND_OVERS = new AtomicLong();

  private static volatile boolean skipsCompiledCode;
  private static volatile boolean memoises;
  private static volatile int tableBytes;

  private Probe() {}

  /** How often compiled code has left a parse to the tables without knowing its verdict. */
  public static long handOvers() {
    return HAND_OVERS.get();
  }

  public static void countHandOver() {
    HAND_OVERS.incrementAndGet();
  }

  /** How often the tables have left a parse to backtracking. */
  public static long tableHandOvers() {
    return TABLE_HAND_OVERS.get();
  }

  public static void countTableHandOver() {
    TABLE_HAND_OVERS.incrementAndGet();
  }

  /** Has parsers run as if their classes had no compiled rules. */
  public static void skipCompiledCode(boolean skip) {
    skipsCompiledCode = skip;
  }

  public static boolean skipsCompiledCode() {
    return skipsCompiledCode;
  }

  /** Makes backtracking keep its memo from the first step, which small inputs never cause. */
  public static void alwaysMemoise(boolean always) {
    memoises = always;
  }

  public static boolean memoises() {
    return memoises;
  }

  /** Empties a grammar's tables whenever they pass this size. With 0, the usual bound holds. */
  public static void boundTables(int bytes) {
    tableBytes = bytes;
  }

  public static int tableBytes() {
    return tableBytes;
  }
}
