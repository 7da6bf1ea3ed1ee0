package dev.naur.bench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.examples.python.PythonFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The standard library of the {@code python3} on the path, if that is Python 3.11. */
public final class PythonSources {
  private static final String PRINT_FOLDER =
      "import sys, sysconfig; sys.version_info[:2] == (3, 11) and print(sysconfig.get_path('stdlib'))";

  private static final Set<String> LEFT_OUT =
      Set.of("test", "tests", "idle_test", "site-packages", "dist-packages");

  private PythonSources() {}

  /** What to name as missing, if there is no such library. */
  public static Optional<Path> missing() {
    return folder().isPresent() ? Optional.empty() : Optional.of(Path.of("python3.11"));
  }

  private static Optional<Path> folder() {
    try {
      Process python = new ProcessBuilder("python3", "-c", PRINT_FOLDER).start();
      String said = new String(python.getInputStream().readAllBytes(), UTF_8).strip();
      return said.isEmpty() ? Optional.empty() : Optional.of(Path.of(said));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Every third file outside the tests, so that one pass fits in an iteration. */
  public static List<String> some(Data data) throws IOException {
    Path root = folder().orElseThrow();
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(file -> isLibrary(root.relativize(file))).sorted().toList();
    }
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < files.size() && texts.size() < data.limit(); i += 3) {
      byte[] bytes = Files.readAllBytes(files.get(i));
      texts.add(new String(bytes, PythonFiles.charsetOf(bytes)));
    }
    return texts;
  }

  private static boolean isLibrary(Path file) {
    for (Path name : file) {
      if (LEFT_OUT.contains(name.toString())) {
        return false;
      }
    }
    return file.toString().endsWith(".py");
  }
}
