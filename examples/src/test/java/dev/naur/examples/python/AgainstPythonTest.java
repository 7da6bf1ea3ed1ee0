package dev.naur.examples.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the example with Python 3.11's own parser, on its standard library. It takes a sample;
 * {@code -Dnaur.python=1000} takes the whole library and 1,000 mutants, and {@code -Dnaur.seed}
 * others.
 */
class AgainstPythonTest {
  private static final int COUNT = Integer.getInteger("naur.python", 20);
  private static final int SEED = Integer.getInteger("naur.seed", 1);
  private static final String SCRIPT = "src/test/resources/dev/naur/examples/python/verdicts.py";

  private record Verdict(boolean accepted, Path file) {}

  private static List<Verdict> ask(String job, Path folder)
      throws IOException, InterruptedException {
    Process python;
    try {
      python =
          new ProcessBuilder("python3", SCRIPT, job, "" + COUNT, "" + SEED, folder.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      return abort("Skipped: there is no python3");
    }
    Stream<String> lines = new String(python.getInputStream().readAllBytes(), UTF_8).lines();
    assertEquals(0, python.waitFor());
    List<Verdict> verdicts =
        lines
            .map(line -> line.split("\t", 2))
            .map(fields -> new Verdict(fields[0].equals("yes"), Path.of(fields[1])))
            .toList();
    assumeFalse(verdicts.isEmpty(), "Skipped: python3 is not Python 3.11");
    return verdicts;
  }

  private static List<Verdict> disagreements(String job, Path folder)
      throws IOException, InterruptedException {
    List<Verdict> all = ask(job, folder);
    List<Verdict> different = new ArrayList<>();
    for (Verdict verdict : all) {
      if (PythonFiles.parse(verdict.file()).isSuccess() != verdict.accepted()) {
        different.add(verdict);
      }
    }
    System.out.printf(
        "%s: Python accepts %d of %d, and the example disagrees on %d %s%n",
        job,
        all.stream().filter(Verdict::accepted).count(),
        all.size(),
        different.size(),
        different);
    return different;
  }

  @Test
  void itAgreesOnTheLibrary(@TempDir Path folder) throws IOException, InterruptedException {
    assertEquals(List.of(), disagreements("library", folder));
  }

  @Test
  void itAgreesOnNearlyAllFilesWithOneSlip(@TempDir Path folder)
      throws IOException, InterruptedException {
    List<Verdict> different = disagreements("mutants", folder);
    assertTrue(50 * different.size() <= COUNT, different::toString);
  }
}
