package dev.naur.bench.antlr;

import dev.naur.bench.antlr.Outcome.Status;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the grammars, has workers compare them, and prints a line for each and the totals. */
public final class Compare {
  private static final int TIMED_GRAMMARS = 20;

  private Compare() {}

  /** Ends with status 1 if a grammar differs, is refused or fails, and 2 after a bad call. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    if (arguments.contains("--help")) {
      out.println(Options.USAGE);
      return 0;
    }
    try {
      Options options = Options.parse(arguments);
      Report report = new Report(out);
      List<String> names = choose(options, report);
      int next = 0;
      while (next < names.size()) {
        try (Worker worker = new Worker(arguments)) {
          Outcome outcome;
          // For speed each grammar gets a JVM of its own, as it would in a user's program.
          do {
            outcome = worker.run(names.get(next++));
            report.add(outcome);
          } while (next < names.size()
              && outcome.status() != Status.FAILED
              && options.mode() != Options.Mode.SPEED);
        }
      }
      report.totals();
      return report.isClean() ? 0 : 1;
    } catch (IllegalArgumentException | IOException e) {
      err.println(e.getMessage() + "\n" + Options.USAGE);
      return 2;
    }
  }

  private static List<String> choose(Options options, Report report) throws IOException {
    List<String> found = Suite.names(options.root());
    for (String wanted : options.names()) {
      if (found.stream().noneMatch(name -> isIn(name, wanted))) {
        throw new IllegalArgumentException("There is no grammar in " + wanted + ".");
      }
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException("No folder has a .g4 file and a desc.xml or pom.xml.");
    }
    List<Suite> suites = new ArrayList<>();
    for (String name : found) {
      if (options.names().isEmpty() || options.names().stream().anyMatch(it -> isIn(name, it))) {
        try {
          suites.add(Suite.read(options.root(), name));
        } catch (IOException | IllegalArgumentException e) {
          report.add(Outcome.of(name, Status.FAILED, e.toString()));
        }
      }
    }
    List<Suite> plain = suites.stream().filter(suite -> !suite.hasCode()).toList();
    List<Suite> chosen = plain.stream().filter(suite -> !suite.examples().isEmpty()).toList();
    report.choice(suites.size(), plain.size(), chosen.size());
    if (options.mode() == Options.Mode.SPEED) {
      chosen =
          chosen.stream()
              .sorted(Comparator.comparingLong(Suite::exampleBytes).reversed())
              .limit(TIMED_GRAMMARS)
              .toList();
    }
    return chosen.stream().map(Suite::name).toList();
  }

  private static boolean isIn(String name, String folder) {
    return Path.of(name).startsWith(folder);
  }
}
