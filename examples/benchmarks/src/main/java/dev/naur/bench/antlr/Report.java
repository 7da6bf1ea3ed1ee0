package dev.naur.bench.antlr;

import dev.naur.bench.antlr.Outcome.Status;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Prints outcomes as they come. */
final class Report {
  private final PrintStream out;
  private final List<Outcome> outcomes = new ArrayList<>();

  Report(PrintStream out) {
    this.out = out;
  }

  void choice(int found, int withoutCode, int withExamples) {
    print(
        "Grammars: %d; without embedded code: %d; of those, with examples: %d.",
        found, withoutCode, withExamples);
  }

  void add(Outcome outcome) {
    outcomes.add(outcome);
    List<String> parts = new ArrayList<>();
    if (outcome.inputs() > 0) {
      parts.add(outcome.inputs() + " inputs, " + outcome.accepted() + " accepted");
    }
    if (outcome.unanswered() > 0) {
      parts.add("no time for " + outcome.unanswered() + " more");
    }
    if (!outcome.detail().isEmpty()) {
      parts.add(outcome.detail());
    }
    String result =
        outcome.status() == Status.TIMED
            ? String.format(Locale.ROOT, "%.2f times", outcome.ratio())
            : outcome.status().label;
    print("%-28s %-16s %s", outcome.name(), result, String.join("; ", parts));
  }

  void totals() {
    out.println();
    if (count(Status.TIMED) > 0) {
      DoubleSummaryStatistics logarithms =
          outcomes.stream()
              .filter(outcome -> outcome.status() == Status.TIMED)
              .mapToDouble(outcome -> Math.log(outcome.ratio()))
              .summaryStatistics();
      print(
          "Naur's speed over ANTLR's on %d of %d: geometric mean %.2f, least %.2f.",
          logarithms.getCount(),
          outcomes.size(),
          Math.exp(logarithms.getAverage()),
          Math.exp(logarithms.getMin()));
    } else if (!outcomes.isEmpty()) {
      long verdicts = count(Status.EQUAL) + count(Status.TREES_DIFFER);
      print(
          "Every verdict is equal for %d of %d (%.1f%%), and every tree too for %d.",
          verdicts, outcomes.size(), 100.0 * verdicts / outcomes.size(), count(Status.EQUAL));
      print(
          "Verdicts differ: %d; refused: %d; failed: %d.",
          count(Status.VERDICTS_DIFFER), count(Status.REFUSED), count(Status.FAILED));
      print(
          "Inputs: %,d, of which ANTLR accepts %,d. It had no time for %,d more.",
          sum(Outcome::inputs), sum(Outcome::accepted), sum(Outcome::unanswered));
    }
  }

  boolean isClean() {
    return count(Status.EQUAL) + count(Status.TIMED) == outcomes.size();
  }

  private long count(Status status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).count();
  }

  private int sum(ToIntFunction<Outcome> figure) {
    return outcomes.stream().mapToInt(figure).sum();
  }

  /** Prints one line in ASCII, so that an input's control characters never reach a terminal. */
  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... arguments) {
    StringBuilder line = new StringBuilder();
    for (char c : String.format(Locale.ROOT, format, arguments).toCharArray()) {
      switch (c) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> line.append(c >= ' ' && c <= '~' ? c : "\\u%04X".formatted((int) c));
      }
    }
    out.println(line);
  }
}
