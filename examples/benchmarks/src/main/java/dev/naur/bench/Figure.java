package dev.naur.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;

/** One line of the table. */
record Figure(String what, Series value, Target target, String basis) {
  static final String HEADER =
      """
      | row | figure | median | spread | target | met | from |
      |---|---|--:|--:|--:|---|---|""";

  /** A bound from below or from above. */
  record Target(boolean lower, double bound) {
    static Target atLeast(double bound) {
      return new Target(true, bound);
    }

    static Target atMost(double bound) {
      return new Target(false, bound);
    }
  }

  String line(String row) {
    double median = value.median();
    String spread =
        value.rounds().size() == 1
            ? ""
            : number(Collections.min(value.rounds()))
                + " to "
                + number(Collections.max(value.rounds()));
    boolean met = target.lower() ? median >= target.bound() : median <= target.bound();
    String verdict =
        (target.lower() ? ">= " : "<= ") + number(target.bound()) + (met ? " | yes" : " | **no**");
    return "| " + String.join(" | ", row, what, number(median), spread, verdict, basis) + " |";
  }

  /** The line of a row that has no figures. */
  static String note(String row, String text) {
    return "| " + row + " | " + text.replaceAll("\\s+", " ").replace("|", "\\|") + " | | | | | |";
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
