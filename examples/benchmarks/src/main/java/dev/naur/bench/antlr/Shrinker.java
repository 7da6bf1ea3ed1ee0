package dev.naur.bench.antlr;

import dev.naur.bench.antlr.AntlrSide.Place;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Makes an input smaller by deleting runs of tokens, then of characters, while it still differs.
 */
final class Shrinker {
  /** Runs up to this length are tried at every place, and longer ones side by side. */
  private static final int SHORT_RUN = 8;

  private final Predicate<String> differs;
  private final long deadline;
  private String text;

  private Shrinker(String text, Predicate<String> differs, long nanos) {
    this.text = text;
    this.differs = differs;
    this.deadline = Cpu.nanos() + nanos;
  }

  static String shrink(String text, AntlrSide antlr, Predicate<String> differs, long nanos) {
    Shrinker shrinker = new Shrinker(text, differs, nanos);
    String before;
    do {
      before = shrinker.text;
      List<Place> tokens = antlr.tokens(before);
      shrinker.deleteRuns(tokens.stream().mapToInt(Place::start));
      shrinker.deletePair(antlr.tokens(shrinker.text));
      String rest = shrinker.text;
      shrinker.deleteRuns(
          IntStream.range(0, rest.length()).filter(i -> !Character.isLowSurrogate(rest.charAt(i))));
    } while (shrinker.text.length() < before.length());
    return shrinker.text;
  }

  private void deleteRuns(IntStream starts) {
    int[] cuts =
        IntStream.concat(starts, IntStream.of(0, text.length())).distinct().sorted().toArray();
    for (int run = cuts.length - 1; run > 0; run = run > SHORT_RUN ? run / 2 : run - 1) {
      int from = 0;
      while (from + run < cuts.length && Cpu.nanos() < deadline) {
        String shorter = text.substring(0, cuts[from]) + text.substring(cuts[from + run]);
        if (differs.test(shorter)) {
          text = shorter;
          cuts = without(cuts, from, run);
        } else {
          from += run > SHORT_RUN ? run / 2 : 1;
        }
      }
    }
  }

  /** Brackets can only go together. */
  private void deletePair(List<Place> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      for (int j = i + 2; j < Math.min(tokens.size(), i + SHORT_RUN); j++) {
        String shorter =
            text.substring(0, tokens.get(i).start())
                + text.substring(tokens.get(i).end(), tokens.get(j).start())
                + text.substring(tokens.get(j).end());
        if (Cpu.nanos() >= deadline) {
          return;
        }
        if (differs.test(shorter)) {
          text = shorter;
          return;
        }
      }
    }
  }

  private static int[] without(int[] cuts, int from, int run) {
    int deleted = cuts[from + run] - cuts[from];
    return IntStream.range(0, cuts.length - run)
        .map(i -> i < from ? cuts[i] : cuts[i + run] - deleted)
        .toArray();
  }
}
