package dev.naur.bench;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.bench.inputs.Data;
import dev.naur.bench.inputs.JdkSources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Parses all of {@code java.base} to trees, on two threads that share one parser. Prints the
 * nanoseconds, the files and their bytes; or throws, if a file is refused.
 */
final class JavaBase {
  private static final int THREADS = 2;

  private JavaBase() {}

  /** Takes whether a sample will do. */
  public static void main(String[] args) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try (JdkSources sources =
        new JdkSources(new Data(Path.of(""), Boolean.parseBoolean(args[0])))) {
      List<Path> files = sources.files(JdkSources.JAVA_BASE);
      long start = System.nanoTime();
      Parser<Node> parser = Contender.JLS.published();
      List<Callable<Long>> tasks =
          files.stream().<Callable<Long>>map(file -> () -> parse(parser, file)).toList();
      long bytes = 0;
      for (Future<Long> size : threads.invokeAll(tasks)) {
        bytes += size.get();
      }
      System.out.println((System.nanoTime() - start) + " " + files.size() + " " + bytes);
    } finally {
      threads.shutdownNow();
    }
  }

  private static long parse(Parser<Node> parser, Path file) throws Exception {
    Loop.sink = parser.parse(file).orElseThrow().children();
    return Files.size(file);
  }
}
