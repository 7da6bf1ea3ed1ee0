package dev.naur.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private record Outcome(int status, String out, String err) {}

  private static Outcome run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main = new Main(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    int status = main.run(Path.of("samples"), List.of(args));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void everyListedExampleRunsOnItsSample() {
    List<String> names =
        run()
            .out()
            .lines()
            .filter(line -> line.startsWith("  "))
            .map(line -> line.substring(2, line.indexOf(' ', 2)))
            .filter(name -> !name.equals("repl"))
            .toList();
    assertEquals(15, names.size());
    for (String name : names) {
      Outcome outcome = run(name);
      assertEquals(0, outcome.status(), outcome.err());
      assertFalse(outcome.out().isBlank(), name);
    }
    assertEquals("Primes below 20: 2, 3, 5, 7, 11, 13, 17, 19", run("script").out().strip());
  }

  @Test
  void jsonIsPrintedAsJson() throws IOException {
    ObjectMapper jackson = new ObjectMapper();
    assertEquals(
        jackson.readTree(Path.of("samples/order.json").toFile()),
        jackson.readTree(run("json").out()));
  }

  @Test
  void badInputGivesTheRenderedErrorAndStatusOne(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), "a = 1\na = 2\n");
    Outcome toml = run("toml", file.toString());
    assertEquals(1, toml.status());
    assertEquals(file + ":2:1: 'a' is already defined\n  2 | a = 2\n    | ^", toml.err().strip());
    for (String name : List.of("json", "phone", "script", "log")) {
      Outcome outcome = run(name, file.toString());
      assertEquals(1, outcome.status(), name);
      assertTrue(outcome.err().startsWith(file + ":"), outcome.err());
    }
  }

  @Test
  void allErrorsOfAFileAreReported(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("bad"), "let a = ;\nprint a;\nprint (a;\n");
    for (String name : List.of("script", "format")) {
      Outcome outcome = run(name, script.toString());
      assertEquals(List.of("1:9", "3:9"), places(outcome, script));
      assertTrue(outcome.err().contains("expected an expression but found ';'"), outcome.err());
      assertEquals("", outcome.out());
    }
    Path sql = Files.writeString(folder.resolve("sql"), "select a + , b\nfrom t\nwhere c = 1)");
    assertEquals(List.of("1:12", "3:12"), places(run("sql", sql.toString()), sql));
  }

  private static List<String> places(Outcome outcome, Path file) {
    assertEquals(1, outcome.status());
    return outcome
        .err()
        .lines()
        .filter(line -> line.startsWith(file + ":"))
        .map(line -> line.substring((file + ":").length(), line.indexOf(": ")))
        .toList();
  }

  @Test
  void badArgumentsAreNamed() {
    assertEquals("Cannot read none: no such file", run("csv", "none").err().strip());
    assertEquals(1, run("log", "samples").status());
    assertEquals(2, run("yaml").status());
    assertTrue(run("repl", "samples").err().startsWith("This example takes no file."));
  }
}
