package dev.naur.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;

/** Prints the table on standard output, and progress on standard error. */
public final class Main {
  private final Options options;
  private final Results results;
  private final Map<Row, String> withoutFigures = new HashMap<>();
  private boolean failed;

  private Main(Options options) {
    this.options = options;
    this.results = new Results(options);
  }

  /** Ends with status 1 if a row could not be measured. */
  public static void main(String[] args) {
    if (List.of(args).contains("--help")) {
      System.out.println(Options.usage());
      return;
    }
    Main main;
    try {
      main = new Main(Options.parse(List.of(args)));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + Options.usage());
      System.exit(2);
      return;
    }
    main.run();
    System.exit(main.failed ? 1 : 0);
  }

  private void run() {
    options.rows().forEach(this::check);
    for (int round = 1; round <= options.rounds(); round++) {
      measure(round);
    }
    List<String> lines = options.rows().stream().flatMap(row -> lines(row).stream()).toList();
    System.out.println(Figure.HEADER);
    lines.forEach(System.out::println);
    System.out.printf(
        "%n%s %s, %s %s, %d cores; rounds: %d.%s%n",
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        options.rounds(),
        options.effort() == Options.Effort.SMOKE ? " A smoke run: the figures mean nothing." : "");
  }

  private void check(Row row) {
    Optional<Path> missing =
        row.needs().stream()
            .flatMap(fork -> fork.missing(options.data().folder()).stream())
            .findFirst();
    if (missing.isPresent()) {
      withoutFigures.put(row, "skipped: there is no " + missing.get());
      return;
    }
    System.err.println("Checking " + row.name());
    try {
      Check.row(row, results);
    } catch (Exception e) {
      fail(row, e);
    }
  }

  /** Rows share forks. Every other round runs backwards, so that drift favours nobody. */
  private void measure(int round) {
    List<Row> rows = options.rows().stream().filter(r -> !withoutFigures.containsKey(r)).toList();
    List<Fork> forks =
        new ArrayList<>(rows.stream().flatMap(row -> row.forks().stream()).distinct().toList());
    if (round % 2 == 0) {
      Collections.reverse(forks);
    }
    Map<Object, List<Fork>> heats = new LinkedHashMap<>();
    for (Fork fork : forks) {
      heats.computeIfAbsent(fork.heat(), unused -> new ArrayList<>()).add(fork);
    }
    for (List<Fork> heat : heats.values()) {
      System.err.printf(
          "Round %d of %d: %s", round, options.rounds(), heat.stream().map(Fork::name).toList());
      long start = System.nanoTime();
      try {
        Jmh.measure(heat, results);
        System.err.printf(", %.1f s%n", (System.nanoTime() - start) / 1e9);
      } catch (IOException | InterruptedException | ExecutionException e) {
        System.err.println();
        rows.stream()
            .filter(row -> !Collections.disjoint(row.forks(), heat))
            .forEach(row -> fail(row, e));
      }
    }
  }

  private List<String> lines(Row row) {
    String reason = withoutFigures.get(row);
    if (reason == null) {
      try {
        return row.figures().from(results).stream().map(f -> f.line(row.name())).toList();
      } catch (Exception e) {
        reason = fail(row, e);
      }
    }
    return List.of(Figure.note(row.name(), reason));
  }

  private String fail(Row row, Exception exception) {
    Throwable cause = exception;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // JMH hands back what a fork threw as suppressed.
    String reason =
        "failed: " + (cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause);
    System.err.println(row.name() + " " + reason);
    withoutFigures.put(row, reason);
    failed = true;
    return reason;
  }
}
