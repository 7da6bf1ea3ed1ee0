package dev.naur.bench;

import dev.naur.bench.inputs.Input;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The work of one JVM: a contender, and the inputs that it takes in turns.
 *
 * @param engine whether the grammars are those generated without compiled rules
 */
record Fork(Contender contender, boolean engine, List<Input> inputs) {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  static Fork of(Contender contender, Input... inputs) {
    return new Fork(contender, false, List.of(inputs));
  }

  Fork onEngine() {
    return new Fork(contender, true, inputs);
  }

  String classPath() {
    return engine
        ? System.getProperty("naur.engine") + File.pathSeparator + CLASS_PATH
        : CLASS_PATH;
  }

  /** What this needs from the data folder and does not find. */
  Optional<Path> missing(Path data) {
    return contender.lacksGrammar()
        ? Optional.of(data.resolve("abnf/grammars"))
        : inputs.stream().flatMap(input -> input.missing(data).stream()).findFirst();
  }

  String name() {
    return name(contender) + (engine ? " (engine)" : "");
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
