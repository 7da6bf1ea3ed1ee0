package dev.naur.examples.csv;

import static dev.naur.examples.Checks.compiled;
import static dev.naur.examples.Checks.data;
import static dev.naur.examples.Checks.error;
import static dev.naur.examples.Checks.place;
import static dev.naur.examples.Checks.readsAsSaved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.naur.Parser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
  private static final Parser<List<List<String>>> CSV = new CsvParser().table();

  @Test
  void fields() {
    assertEquals(
        List.of(List.of("", " a ", "b,\"\r\n", "", "\u4e16"), List.of("", "")),
        CSV.parse(", a ,\"b,\"\"\r\n\",\"\",\u4e16\r\n,").orElseThrow());
  }

  @Test
  void aBlankLineIsNoRowButAnEmptyQuotedFieldIs() {
    assertEquals(List.of(), CSV.parse("").orElseThrow());
    assertEquals(
        List.of(List.of("a"), List.of(""), List.of("b")),
        CSV.parse("\na\r\n\r\n\"\"\rb\n\n").orElseThrow());
  }

  @Test
  void strayQuotesAreRefused() {
    assertEquals("EXPECTED_EOF 2:2", place(CSV.parse("a\n5\" nails")));
    assertEquals("EXPECTED_EOF 1:4", place(CSV.parse("\"a\"b")));
    assertTrue(error(CSV.parse("a,\"b\nc,d\n")).message().endsWith("began at 1:3"));
  }

  @Test
  void readsFilesAsPeopleSaveThem(@TempDir Path folder) throws IOException {
    readsAsSaved(CSV, "books.csv", folder);
  }

  /** One pair is left out: its expected value is not what its CSV says. */
  @Test
  void agreesWithCsvSpectrum() throws IOException {
    for (Path file : data("csv/csvs", "(?!location_coordinates).*\\.csv", 11)) {
      List<List<String>> rows = compiled(CSV, file);
      List<Map<String, String>> records = new ArrayList<>();
      for (List<String> row : rows.subList(1, rows.size())) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
          fields.put(rows.get(0).get(i), row.get(i));
        }
        records.add(fields);
      }
      Path json =
          file.resolveSibling("../json/" + file.getFileName().toString().replace(".csv", ".json"));
      assertEquals(
          new ObjectMapper().readValue(json.toFile(), Object.class), records, file.toString());
    }
  }
}
