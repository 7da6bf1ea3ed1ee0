package dev.naur.grammar.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Questions about the problems of one grammar. */
public final class Problems {
  private Problems() {}

  public static boolean hasError(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> problem.code().isError());
  }

  /** In the order of their texts, and by position within each. */
  public static List<Problem> sorted(List<Problem> problems) {
    List<Problem> sorted = new ArrayList<>(problems);
    sorted.sort(
        Comparator.comparingInt((Problem p) -> p.place().source().origin())
            .thenComparingInt(p -> p.place().start()));
    return sorted;
  }

  /**
   * Sorted, and one for each code and position. With {@code <list(x)> ::= <x> <typo>}, both {@code
   * <list(a)>} and {@code <list(b)>} have an undefined rule, but the user has one thing to mend.
   */
  public static List<Problem> toReport(List<Problem> problems) {
    Set<List<Object>> said = new HashSet<>();
    List<Problem> distinct = new ArrayList<>();
    for (Problem problem : sorted(problems)) {
      Place place = problem.place();
      Object detail = place.source().text().isEmpty() ? problem.message() : place.start();
      if (said.add(List.of(problem.code(), place.source().origin(), detail))) {
        distinct.add(problem);
      }
    }
    return distinct;
  }
}
