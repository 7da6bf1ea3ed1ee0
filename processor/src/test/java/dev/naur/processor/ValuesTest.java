package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the grammars of two resources and runs their entry {@code s()} on lines of the form
 * {@code input => value}, where a leading {@code _} is a space.
 */
class ValuesTest {
  @TestFactory
  List<DynamicTest> compiledRules(@TempDir Path folder) throws Exception {
    return run(folder, "-Anaur.compile=true");
  }

  @TestFactory
  List<DynamicTest> theEngineAlone(@TempDir Path folder) throws Exception {
    return run(folder, "-Anaur.compile=false");
  }

  private static List<DynamicTest> run(Path folder, String option) throws Exception {
    List<Section> sections = Section.read("values.txt", "reuse.txt", "settings.txt");
    Javac javac = new Javac().options(option);
    sections.forEach(section -> section.addTo(javac));
    List<DynamicTest> tests = new ArrayList<>();
    try (URLClassLoader loader = Javac.loader(javac.compileTo(folder))) {
      for (Section section : sections) {
        StringBuilder got = new StringBuilder();
        for (String line : section.expected().lines().toList()) {
          String input = line.substring(0, line.indexOf(" => "));
          String value =
              Results.of(loader, section.id() + ".GParser", "s", input.replaceFirst("^_", " "));
          got.append(input).append(" => ").append(value).append('\n');
        }
        tests.add(
            dynamicTest(
                section.title(), () -> assertEquals(section.expected(), got.toString().strip())));
      }
    }
    return tests;
  }
}
