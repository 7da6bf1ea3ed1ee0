package dev.naur.bench.antlr;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The processor time of threads, which other work on the machine hardly changes. */
final class Cpu {
  static final long SECOND = 1_000_000_000L;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Cpu() {}

  static long nanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  static long nanos(Thread thread) {
    return THREADS.getThreadCpuTime(thread.getId());
  }
}
