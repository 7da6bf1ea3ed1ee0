package dev.naur.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the examples' tests have in common. */
public final class Checks {
  /** Public test suites, which are kept beside the project. Tests run in this module's folder. */
  private static final Path DATA = Path.of("../../shared/data");

  private Checks() {}

  /** The files under a folder whose names match. Skips the test if the folder is absent. */
  public static List<Path> data(String folder, String names, int count) throws IOException {
    Path root = DATA.resolve(folder);
    assumeTrue(Files.isDirectory(root), "Skipped: there is no ../shared/data/" + folder);
    try (Stream<Path> all = Files.walk(root)) {
      List<Path> files =
          all.filter(file -> file.getFileName().toString().matches(names)).sorted().toList();
      assertEquals(count, files.size());
      return files;
    }
  }

  public static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  /** The kind, line and column of a failure. */
  public static String place(ParseResult<?> result) {
    ParseError error = error(result);
    return error.kind() + " " + error.line() + ":" + error.column();
  }

  /** Parses a file, and checks that the compiled rules needed no help from the tables. */
  public static <T> T compiled(Parser<T> parser, Path file) throws IOException {
    long before = Probe.handOvers();
    T value = parser.parse(file).orElseThrow();
    assertEquals(0, Probe.handOvers() - before, "hand-overs in " + file);
    return value;
  }

  /** Checks that a sample with accents reads the same however it was saved, or says why not. */
  public static void readsAsSaved(Parser<?> parser, String sample, Path folder) throws IOException {
    String clean = Files.readString(Path.of("samples", sample));
    Object expected = parser.parse(clean).orElseThrow();
    Path file = folder.resolve(sample);
    for (String saved :
        List.of("\uFEFF" + clean, clean.replace("\n", "\r\n"), clean.strip(), clean + "\n\n")) {
      assertEquals(expected, parser.parse(Files.writeString(file, saved)).orElseThrow(), saved);
    }
    Files.writeString(file, clean, ISO_8859_1);
    assertEquals(ParseError.Kind.MALFORMED_INPUT, error(parser.parse(file)).kind());
  }
}
