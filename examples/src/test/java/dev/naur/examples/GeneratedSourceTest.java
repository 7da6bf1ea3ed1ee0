package dev.naur.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** People step through generated parsers, so these must be fit to read. */
class GeneratedSourceTest {
  @Test
  void noLineIsLong() throws IOException {
    assertNoLine(line -> line.length() > 200);
  }

  @Test
  void nothingIsImportedFromJavaLang() throws IOException {
    assertNoLine(line -> line.startsWith("import java.lang."));
  }

  private static void assertNoLine(Predicate<String> wrong) throws IOException {
    List<Path> parsers;
    try (Stream<Path> files = Files.walk(Path.of("target/generated-sources"))) {
      parsers = files.filter(file -> file.toString().endsWith("Parser.java")).toList();
    }
    assertFalse(parsers.isEmpty());
    for (Path parser : parsers) {
      assertEquals(
          List.of(), Files.readAllLines(parser).stream().filter(wrong).toList(), parser.toString());
    }
  }
}
