package dev.naur.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import dev.naur.bench.inputs.Data;
import dev.naur.bench.inputs.Input;
import dev.naur.internal.graph.Probe;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs one contender on one input without JMH, for a profiler. Reports about once a second. */
public final class Loop {
  /** Keeps the JIT compiler from dropping the values. */
  static volatile @Nullable Object sink;

  private Loop() {}

  public static void main(String[] args) throws Exception {
    Contender contender;
    Input input;
    int reports;
    try {
      contender = Contender.valueOf(args[0].toUpperCase(Locale.ROOT));
      input = Input.valueOf(args[1].toUpperCase(Locale.ROOT));
      reports = args.length > 2 ? Integer.parseInt(args[2]) : 10;
    } catch (IllegalArgumentException | ArrayIndexOutOfBoundsException e) {
      System.err.println("Arguments: CONTENDER INPUT [SECONDS [DATA]]");
      System.err.println(
          "Contenders: " + Arrays.stream(Contender.values()).map(Fork::name).toList());
      System.err.println("Inputs: " + Arrays.stream(Input.values()).map(Fork::name).toList());
      System.exit(2);
      return;
    }
    Reading reading = contender.reading();
    List<String> texts =
        input.texts(new Data(Path.of(args.length > 3 ? args[3] : "../shared/data"), false));
    long size = texts.stream().mapToLong(text -> text.getBytes(UTF_8).length).sum();
    for (int i = 0; i < reports; i++) {
      report(reading, texts, size);
    }
  }

  private static void report(Reading reading, List<String> texts, long size) throws Exception {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long handOvers = Probe.handOvers();
    long start = System.nanoTime();
    long passes = 0;
    do {
      reading.readAll(texts, value -> sink = value);
      passes++;
    } while (System.nanoTime() - start < 1_000_000_000);
    System.out.printf(
        Locale.ROOT,
        "%.1f MB/s, %.2f bytes allocated a byte, %d hand-overs a pass%n",
        1e3 * size * passes / (System.nanoTime() - start),
        (double) (threads.getCurrentThreadAllocatedBytes() - allocated) / size / passes,
        (Probe.handOvers() - handOvers) / passes);
  }
}
