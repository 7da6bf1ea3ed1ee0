package dev.naur.bench.antlr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The command line.
 *
 * @param names the folders to keep, relative to the root; none means all
 */
record Options(
    Mode mode, Path root, List<String> names, Path cache, int seconds, int count, long seed) {
  enum Mode {
    NAUR,
    GENERATED,
    SPEED
  }

  static final String USAGE =
      """
      Usage: examples/compare [OPTION...] FOLDER [GRAMMAR...]
      Compares Naur with ANTLR on the grammars in FOLDER, or on those in the subfolders named.
        --speed         time both on the 20 grammars with the most example text
        --generated     compare ANTLR's interpreters with its generated code, and not with Naur
        --count N       sentences, edits of them, and edits of examples: N of each (200)
        --seed N        the seed for those (1)
        --seconds N     ANTLR's processor time for each kind of input to a grammar (10)
        --cache FOLDER  where ANTLR's answers are kept (examples/benchmarks/target/antlr)""";

  static Options parse(List<String> arguments) {
    Mode mode = Mode.NAUR;
    Path cache = Path.of("target", "antlr");
    int seconds = 10;
    int count = 200;
    long seed = 1;
    List<String> rest = new ArrayList<>();
    for (Iterator<String> each = arguments.iterator(); each.hasNext(); ) {
      String argument = each.next();
      switch (argument) {
        case "--speed" -> mode = Mode.SPEED;
        case "--generated" -> mode = Mode.GENERATED;
        case "--count" -> count = number(argument, each);
        case "--seed" -> seed = number(argument, each);
        case "--seconds" -> seconds = number(argument, each);
        case "--cache" -> cache = Path.of(value(argument, each));
        default -> {
          if (argument.startsWith("-")) {
            throw new IllegalArgumentException("There is no option " + argument + ".");
          }
          rest.add(argument);
        }
      }
    }
    if (rest.isEmpty() || !Files.isDirectory(Path.of(rest.get(0)))) {
      throw new IllegalArgumentException(
          rest.isEmpty() ? "Name a folder." : "There is no folder " + rest.get(0) + ".");
    }
    Path root = Path.of(rest.get(0)).toAbsolutePath().normalize();
    return new Options(mode, root, rest.subList(1, rest.size()), cache, seconds, count, seed);
  }

  long nanos() {
    return seconds * Cpu.SECOND;
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value.");
    }
    return rest.next();
  }

  private static int number(String option, Iterator<String> rest) {
    String value = value(option, rest);
    if (!value.matches("[1-9][0-9]{0,6}")) {
      throw new IllegalArgumentException(option + " needs a number from 1 to 9999999.");
    }
    return Integer.parseInt(value);
  }
}
