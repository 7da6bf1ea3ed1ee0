package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Preference.Ranked;
import dev.naur.processor.oracle.Reference.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the reference demands of a parser's answers for one input. */
final class Expectation {
  private final boolean matches;
  private final Outcomes whole;
  private final Outcomes prefixes;
  private boolean listed;

  Expectation(Reference reference, Function<Match, String> outcome) {
    this.matches = reference.matches();
    this.whole = new Outcomes(reference.errors());
    this.prefixes = new Outcomes(reference.prefixErrors());
    try {
      for (Ranked ranked : reference.prefixes()) {
        Match match = ranked.match();
        String value = outcome.apply(match);
        prefixes.add(
            isRejection(value) ? value : value + " to " + reference.lines().end(match), ranked);
        if (reference.isWhole(match)) {
          whole.add(value, ranked);
        }
      }
      listed = true;
    } catch (Deriver.TooAmbiguous e) {
      listed = false;
    }
  }

  boolean matches() {
    return matches;
  }

  /** Whether the derivations were few enough to list. */
  boolean isListed() {
    return listed;
  }

  /** Whether the manual lets {@code parse} give any of several results. */
  boolean leavesParseOpen() {
    return matches && listed && whole.firsts().size() > 1;
  }

  /** Whether the manual lets {@code parse} give any of several errors. */
  boolean leavesErrorOpen() {
    return whole.errors.size() > 1;
  }

  /** The first answer that is wrong, if any is. Its lists count only if they were asked for. */
  Optional<String> fault(Answers answers, boolean lists) {
    if (answers.matches() != matches) {
      return Optional.of("matches gave " + answers.matches());
    } else if (!whole.mayGive(answers.parse())) {
      return differs("parse", answers.parse(), whole.firsts());
    } else if (!prefixes.mayGive(answers.prefix())) {
      return differs("parsePrefix", answers.prefix(), prefixes.firsts());
    } else if (lists && !whole.mayList(answers.all(), answers.parse())) {
      return differs("parseAll", answers.all(), whole.values);
    } else if (lists && !prefixes.mayList(answers.prefixes(), answers.prefix())) {
      return differs("parsePrefixes", answers.prefixes(), prefixes.values);
    }
    return Optional.empty();
  }

  /** What each derivation gives, in an order of preference; or the errors, if there is none. */
  private final class Outcomes {
    final List<String> errors;
    final List<String> values = new ArrayList<>();
    private final List<Ranked> ranks = new ArrayList<>();

    Outcomes(List<SyntaxError> errors) {
      this.errors = errors.stream().map(Object::toString).toList();
    }

    void add(String value, Ranked rank) {
      values.add(value);
      ranks.add(rank);
    }

    /** The results that may be preferred. */
    List<String> firsts() {
      List<String> firsts = new ArrayList<>(errors);
      for (int i = 0; i < values.size(); i++) {
        if (!firsts.contains(values.get(i)) && mayComeAfter(List.of(), i)) {
          firsts.add(values.get(i));
        }
      }
      return firsts;
    }

    boolean mayGive(String result) {
      if (!errors.isEmpty()) {
        return errors.contains(result);
      }
      return listed ? mayGoOn(List.of(), result) : !result.startsWith("SyntaxError");
    }

    /** A stream has each outcome once, in order, and ends early only at a rejection. */
    boolean mayList(List<String> got, String first) {
      if (got.isEmpty()) {
        return values.isEmpty();
      }
      boolean whole = got.size() == values.size() || isRejection(got.get(got.size() - 1));
      if (!whole || !got.get(0).equals(first) || got.size() > values.size()) {
        return false;
      }
      boolean ordered = true;
      boolean asListed = got.equals(values.subList(0, got.size()));
      for (int i = 0; ordered && !asListed && i < got.size(); i++) {
        ordered = mayGoOn(got.subList(0, i), got.get(i));
      }
      return ordered;
    }

    /** Derivations may give the same value, so one more of them must be due than was given. */
    private boolean mayGoOn(List<String> given, String next) {
      long due = given.stream().filter(next::equals).count() + 1;
      for (int i = 0; due > 0 && i < values.size(); i++) {
        due -= values.get(i).equals(next) && mayComeAfter(given, i) ? 1 : 0;
      }
      return due == 0;
    }

    /** Whether all that must come before a derivation has been given. */
    private boolean mayComeAfter(List<String> given, int index) {
      List<String> left = new ArrayList<>(given);
      for (int i = 0; i < index; i++) {
        if (ranks.get(i).mustPrecede(ranks.get(index)) && !left.remove(values.get(i))) {
          return false;
        }
      }
      return true;
    }
  }

  private static boolean isRejection(String outcome) {
    return outcome.startsWith(Evaluator.REJECTED);
  }

  private static Optional<String> differs(String method, Object got, List<String> want) {
    return Optional.of(method + " gave\n  " + cut(got) + "\nbut the reference has\n  " + cut(want));
  }

  private static String cut(Object answer) {
    String text = answer.toString();
    return text.length() > 600 ? text.substring(0, 600) + "..." : text;
  }
}
