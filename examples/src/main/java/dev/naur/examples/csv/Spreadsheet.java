package dev.naur.examples.csv;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.examples.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Reads CSV as spreadsheets save it: with commas, semicolons or tabs. */
public final class Spreadsheet {
  private record Dialect(String separator, String name, Parser<List<List<String>>> table) {}

  private static final List<Dialect> DIALECTS =
      List.of(
          new Dialect(",", "commas", new CsvParser().table()),
          new Dialect(";", "semicolons", new SemicolonCsvParser().table()),
          new Dialect("\t", "tabs", new TabCsvParser().table()));

  private record Reading(Dialect dialect, ParseResult<List<List<String>>> result) {
    /** How many rows have several fields, if most have. One stray ';' does not make two columns. */
    long splitRows() {
      if (result instanceof ParseResult.Failure<?>) {
        return 0;
      }
      List<List<String>> rows = result.orElseThrow();
      long split = rows.stream().filter(row -> row.size() > 1).count();
      return 2 * split > rows.size() ? split : 0;
    }

    int reach() {
      return result instanceof ParseResult.Failure<?> failure
          ? failure.error().offset()
          : Integer.MAX_VALUE;
    }
  }

  private Spreadsheet() {}

  /**
   * Reads a file by the separator that its first line names, or else by the one that splits the
   * most rows.
   *
   * @throws Mistake if two separators split equally many, as in {@code 1,5;2,5}
   */
  public static ParseResult<List<List<String>>> read(Path file) throws IOException {
    Sheet.Saved saved = new SheetParser().saved().parse(file).orElseThrow();
    List<Reading> readings =
        DIALECTS.stream()
            .filter(dialect -> saved.separator().map(dialect.separator()::equals).orElse(true))
            .map(
                dialect ->
                    new Reading(dialect, dialect.table().parse(saved.text(), file.toString())))
            .sorted(comparingLong(Reading::splitRows).reversed())
            .toList();
    Reading best = readings.get(0);
    if (best.splitRows() == 0) {
      // The file has one column or a mistake, which the separator that reads furthest finds.
      return Collections.max(readings, comparingInt(Reading::reach)).result();
    }
    if (readings.size() > 1 && readings.get(1).splitRows() == best.splitRows()) {
      throw new Mistake(
          saved.span(),
          "the fields may be separated by %s or by %s; say which in a first line such as sep=;"
              .formatted(best.dialect().name(), readings.get(1).dialect().name()));
    }
    return best.result();
  }
}
