package dev.naur.bench;

import dev.naur.bench.startup.Empty;
import dev.naur.bench.startup.OneParse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times fresh JVMs from launch to exit, one that parses and one that does nothing, in turns. */
final class StartUp {
  private StartUp() {}

  static Figure figure(Options options) throws IOException, InterruptedException {
    Series none = new Series(List.of());
    Series parsing = none;
    Series empty = none;
    for (int round = 0; round < options.rounds(); round++) {
      Series parses = none;
      Series empties = none;
      for (int i = 0; i < options.effort().launches; i++) {
        parses = parses.plus(launch(OneParse.class));
        empties = empties.plus(launch(Empty.class));
      }
      parsing = parsing.plus(parses.median());
      empty = empty.plus(empties.median());
    }
    return new Figure(
        "a fresh JVM's time to parse, over an empty main",
        parsing.over(empty),
        Rows.millions(parsing, empty) + " ms");
  }

  private static double launch(Class<?> main) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName());
    long start = System.nanoTime();
    int status = command.inheritIO().start().waitFor();
    long time = System.nanoTime() - start;
    if (status != 0) {
      throw new IOException(main.getName() + " ended with status " + status);
    }
    return (double) time;
  }
}
