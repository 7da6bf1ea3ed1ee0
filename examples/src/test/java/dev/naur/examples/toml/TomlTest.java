package dev.naur.examples.toml;

import static dev.naur.examples.Checks.compiled;
import static dev.naur.examples.Checks.data;
import static dev.naur.examples.Checks.error;
import static dev.naur.examples.Checks.place;
import static dev.naur.examples.Checks.readsAsSaved;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.naur.ParseError;
import dev.naur.Parser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TomlTest {
  private static final Parser<Map<String, Object>> TOML = new TomlParser().toml();

  private static Object value(String text) {
    return TOML.parse("v = " + text).orElseThrow().get("v");
  }

  @Test
  void scalars() {
    assertEquals(
        List.of(-1000L, 255L, 8L, 5L, 1e3, Double.NEGATIVE_INFINITY, true),
        value("[-1_000, 0xfF, 0o10, 0b101, # more\n 1_0e2, -inf, true,\n]"));
    assertEquals(
        List.of(
            LocalDate.of(2024, 2, 29),
            LocalTime.of(23, 59, 59, 123_456_789),
            LocalDateTime.of(2024, 1, 2, 3, 4, 5),
            OffsetDateTime.parse("2024-01-02T03:04:05-00:30")),
        value("[2024-02-29, 23:59:60.1234567891, 2024-01-02 03:04:05, 2024-01-02t03:04:05-00:30]"));
  }

  @Test
  void strings() {
    assertEquals("# \t\uD83D\uDE80\\", value("\"# \\t\\U0001F680\\\\\""));
    assertEquals("c:\\n", value("'c:\\n'"));
    assertEquals("a\nb\"", value("\"\"\"\r\na\r\n\\ \n\n  b\"\"\"\""));
  }

  @Test
  void tables() {
    assertEquals(
        "{a={b={c=1}, d={e={f=2}}}, t=[{u={}}, {}]}",
        TOML.parse("[a.b]\nc = 1\n[a]\nd . 'e' = {f = 2}\n[[t]]\n[t.u]\n[[t]]")
            .orElseThrow()
            .toString());
  }

  @Test
  void aDuplicateIsRefusedAtItsKey() {
    assertEquals("3:2: 'b' is already defined", duplicate("a = 1\nb = 2\n b = 3"));
    assertEquals("2:2: 'a' is already defined", duplicate("[a]\n[a]"));
    assertEquals("2:1: 'a' is already defined", duplicate("a = {}\na.b = 1"));
    assertEquals("2:3: 'a' is already defined", duplicate("a = []\n[[a]]"));
    assertEquals("1:13: 'x' is already defined", duplicate("a = {x = 1, x = 2}"));
  }

  private static String duplicate(String text) {
    ParseError error = error(TOML.parse(text));
    assertEquals(ParseError.Kind.REJECTED, error.kind());
    return error.message();
  }

  @Test
  void aBadValueIsRefusedAtItsPlace() {
    assertEquals("REJECTED 2:5", place(TOML.parse("\nd = 2023-02-29")));
    assertEquals("REJECTED 1:16", place(TOML.parse("d = 2023-02-28T24:00:00")));
    assertEquals("REJECTED 1:5", place(TOML.parse("n = 9223372036854775808")));
    assertEquals("REJECTED 1:5", place(TOML.parse("s = \"\\uD800\"")));
  }

  @Test
  void readsFilesAsPeopleSaveThem(@TempDir Path folder) throws IOException {
    readsAsSaved(TOML, "settings.toml", folder);
  }

  @Test
  void givesTheValuesOfTomlTest() throws IOException {
    for (Path file : data("toml/valid", ".*\\.toml", 210)) {
      Path json = file.resolveSibling(file.getFileName().toString().replace(".toml", ".json"));
      assertEquals(
          untag(new ObjectMapper().readTree(json.toFile())), compiled(TOML, file), file.toString());
    }
  }

  @Test
  void refusesWhatTomlTestForbids() throws IOException {
    for (Path file : data("toml/invalid", ".*\\.toml", 498)) {
      assertFalse(TOML.parse(file, UTF_8).isSuccess(), file.toString());
    }
  }

  /** The suite writes each single value as an object with a type and a text. */
  private static Object untag(JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().map(TomlTest::untag).toList();
    } else if (!node.path("type").isTextual()) {
      Map<String, Object> table = new LinkedHashMap<>();
      node.forEachEntry((key, item) -> table.put(key, untag(item)));
      return table;
    }
    String text = node.get("value").asText();
    return switch (node.get("type").asText()) {
      case "integer" -> Long.valueOf(text);
      case "float" -> Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN"));
      case "bool" -> Boolean.valueOf(text);
      case "datetime" -> OffsetDateTime.parse(text);
      case "datetime-local" -> LocalDateTime.parse(text);
      case "date-local" -> LocalDate.parse(text);
      case "time-local" -> LocalTime.parse(text);
      default -> text;
    };
  }
}
