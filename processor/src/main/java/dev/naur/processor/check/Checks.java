package dev.naur.processor.check;

import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Problem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what is wrong with a grammar as a whole. */
public final class Checks {
  private static final Comparator<Problem> BY_POSITION =
      Comparator.<Problem>comparingInt(problem -> problem.place().source().origin())
          .thenComparing(
              problem -> problem.place().source().file(),
              Comparator.nullsFirst(Comparator.<String>naturalOrder()))
          .thenComparingInt(problem -> problem.place().start());

  private Checks() {}

  /** The errors, by position. A grammar without any has no undefined name and no cycle. */
  public static List<Problem> errors(Grammar grammar) {
    CyclicRules cycles = new CyclicRules(grammar);
    return sorted(
        Stream.of(
            UndefinedRules.check(grammar),
            TwoWayBrackets.check(grammar),
            DuplicateAlternatives.check(grammar),
            cycles.problems(),
            UnproductiveRules.check(grammar, cycles.rules()),
            OperatorLevels.check(grammar, cycles.rules())));
  }

  /** The warnings, by position, for a grammar without errors. */
  public static List<Problem> warnings(Grammar grammar) {
    Singles singles = new Singles(grammar);
    return sorted(
        Stream.of(
            UnusedRules.check(grammar),
            EmptyLoops.check(grammar),
            MissingTokens.check(grammar, singles),
            GreedyAny.check(grammar, singles)));
  }

  /** Each use of a template repeats the mistakes in its text, so one is kept for each place. */
  private static List<Problem> sorted(Stream<List<Problem>> found) {
    record Key(Code code, Place place, String messageIfPlaceless) {}
    Map<Key, Problem> distinct = new LinkedHashMap<>();
    found
        .flatMap(List::stream)
        .forEach(
            problem -> {
              Place place = problem.place();
              String message = place.source().text().isEmpty() ? problem.message() : "";
              distinct.putIfAbsent(new Key(problem.code(), place, message), problem);
            });
    return distinct.values().stream().sorted(BY_POSITION).toList();
  }
}
