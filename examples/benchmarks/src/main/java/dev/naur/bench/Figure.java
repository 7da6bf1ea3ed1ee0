package dev.naur.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;

/** One line of the table. */
record Figure(String what, Series value, String basis) {
  static final String HEADER =
      """
      | row | figure | median | spread | from |
      |---|---|--:|--:|---|""";

  String line(String row) {
    double median = value.median();
    String spread =
        value.rounds().size() == 1
            ? ""
            : number(Collections.min(value.rounds()))
                + " to "
                + number(Collections.max(value.rounds()));
    return "| " + String.join(" | ", row, what, number(median), spread, basis) + " |";
  }

  /** The line of a row that has no figures. */
  static String note(String row, String text) {
    return "| " + row + " | " + text.replaceAll("\\s+", " ").replace("|", "\\|") + " | | | |";
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
