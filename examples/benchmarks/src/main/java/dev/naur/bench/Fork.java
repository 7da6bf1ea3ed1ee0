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
    return contender
        .missingGrammar(data)
        .or(() -> inputs.stream().flatMap(input -> input.missing(data).stream()).findFirst());
  }

  /** Whether it is javac's parser, or measured against that. */
  boolean isPublished() {
    return inputs.stream().allMatch(Input::isForPublishedGrammar);
  }

  /** Equal for forks that take turns. They have one class path, and as many iterations. */
  Object heat() {
    return isPublished() ? "published" : List.of(inputs, engine);
  }

  String name() {
    return name(contender) + (engine ? " (engine)" : "");
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
