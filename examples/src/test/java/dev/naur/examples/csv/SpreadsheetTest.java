package dev.naur.examples.csv;

import static dev.naur.examples.Checks.place;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.ParseResult;
import dev.naur.examples.Mistake;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetTest {
  @TempDir Path folder;

  private ParseResult<List<List<String>>> read(String text) throws IOException {
    return Spreadsheet.read(Files.writeString(folder.resolve("sheet.csv"), text));
  }

  private List<List<String>> rows(String text) throws IOException {
    return read(text).orElseThrow();
  }

  @Test
  void eachSeparatorGivesTheSameRows() throws IOException {
    var rows =
        List.of(List.of("item", "price"), List.of("tea; green", "1,50"), List.of("", "2,00"));
    assertEquals(rows, rows("item,price\ntea; green,\"1,50\"\n,\"2,00\"\n"));
    assertEquals(rows, rows("item;price\r\n\"tea; green\";1,50\r\n;2,00\r\n"));
    String tabs = "item\tprice\r\ntea; green\t1,50\r\n\t2,00\r\n";
    assertEquals(rows, rows(tabs));
    Path unicode = Files.writeString(folder.resolve("sheet.txt"), "\uFEFF" + tabs, UTF_16LE);
    assertEquals(rows, Spreadsheet.read(unicode).orElseThrow());
  }

  @Test
  void aTitleDoesNotDecide() throws IOException {
    assertEquals(
        List.of(List.of("Prices, 2026"), List.of("a", "b"), List.of("1", "2")),
        rows("Prices, 2026\n\na;b\n1;2\n"));
  }

  @Test
  void oneColumnStaysOne() throws IOException {
    assertEquals(List.of(), rows(""));
    assertEquals(List.of(List.of("note"), List.of("a;b")), rows("note\na;b\n"));
  }

  @Test
  void aFileThatReadsInTwoWaysMustNameItsSeparator() throws IOException {
    String said = assertThrows(Mistake.class, () -> read("1,5;2,5\n")).render();
    assertTrue(said.contains(":1:1: the fields may be separated by commas or by semicolons"), said);
    assertEquals(List.of(List.of("1,5", "2,5")), rows("sep=;\r\n1,5;2,5\r\n"));
    assertEquals(List.of(List.of("1", "5;2", "5")), rows("sep=,\n1,5;2,5\n"));
  }

  @Test
  void aMistakeIsFoundWhereItIs() throws IOException {
    assertEquals("EXPECTED_EOF 2:4", place(read("a;\"b\"\nc;5\" nails\n")));
    assertEquals("EXPECTED_EOF 2:4", place(read("sep=;\nc;5\" nails\n")));
  }
}
