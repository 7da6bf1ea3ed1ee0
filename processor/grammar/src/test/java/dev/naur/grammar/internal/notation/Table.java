package dev.naur.grammar.internal.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A resource of cases: a line of text, then what it gives on lines that begin with two spaces.
 * Lines that begin with {@code ## } are comments, and ⏎ in a case is a line break.
 */
public final class Table {
  record Row(String text, List<String> expected) {}

  private Table() {}

  /** One test for each case. */
  public static Stream<DynamicTest> tests(String name, Function<String, List<String>> actual)
      throws IOException {
    return rows(name).stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.text(),
                    () -> assertEquals(row.expected(), actual.apply(row.text()), row.text())));
  }

  static List<Row> rows(String name) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream(name), name)) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("  ")) {
          rows.get(rows.size() - 1).expected().add(line.substring(2));
        } else if (!line.isEmpty() && !line.startsWith("## ")) {
          rows.add(new Row(line.replace('⏎', '\n'), new ArrayList<>()));
        }
      }
    }
    return rows;
  }
}
