package dev.naur.bench;

import dev.naur.bench.inputs.Data;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command line. */
record Options(List<Row> rows, Data data, int rounds, Effort effort, int seed) {
  /** How long one JVM runs. The iterations are shared out among its inputs. */
  enum Effort {
    FULL(30, 24, 100, 30),
    SMOKE(0, 1, 10, 2);

    final int warmUps;
    final int measurements;
    final int millis;
    final int launches;

    Effort(int warmUps, int measurements, int millis, int launches) {
      this.warmUps = warmUps;
      this.measurements = measurements;
      this.millis = millis;
      this.launches = launches;
    }
  }

  static String usage() {
    return """
        Usage: examples/bench [OPTION...] [ROW...]
          --rounds N     how many JVMs each contender gets, in turns (default 3)
          --quick        one round
          --smoke        only see that the rows work, on a sample: the figures mean nothing
          --seed N       of the mutations in the rows on repairs (default 1)
          --data FOLDER  the inputs and grammars that are not generated (default ../shared/data)
        Rows (default all):\s"""
        + String.join(" ", Rows.ALL.stream().map(Row::name).toList());
  }

  /** Throws IllegalArgumentException, with a message for the user. */
  static Options parse(List<String> arguments) {
    List<Row> rows = new ArrayList<>();
    Path data = Path.of("../shared/data");
    int rounds = 3;
    int seed = 1;
    Effort effort = Effort.FULL;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--data" -> data = Path.of(value(argument, rest));
        case "--rounds" -> rounds = count(argument, value(argument, rest));
        case "--seed" -> seed = count(argument, value(argument, rest));
        case "--quick" -> rounds = 1;
        case "--smoke" -> {
          rounds = 1;
          effort = Effort.SMOKE;
        }
        default -> rows.add(row(argument));
      }
    }
    return new Options(
        rows.isEmpty() ? Rows.ALL : rows,
        new Data(data, effort == Effort.SMOKE),
        rounds,
        effort,
        seed);
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  private static int count(String option, String text) {
    if (!text.matches("[1-9][0-9]{0,3}")) {
      throw new IllegalArgumentException(option + " needs a number from 1 to 9999, not " + text);
    }
    return Integer.parseInt(text);
  }

  private static Row row(String name) {
    return Rows.ALL.stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no row or option " + name));
  }
}
