package dev.naur.processor.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the reference demands of a parser's answers for one input. */
final class Expectation {
  private final Reference reference;
  private final List<String> all = new ArrayList<>();
  private final List<String> prefixes = new ArrayList<>();
  private final boolean exactErrors;
  private boolean listed;
  private boolean allOrdered = true;
  private boolean prefixesOrdered = true;

  Expectation(Reference reference, Leeway leeway, Function<Match, String> outcome) {
    this.reference = reference;
    this.exactErrors = !leeway.mayTestLate();
    try {
      for (Match match : reference.prefixes()) {
        String value = outcome.apply(match);
        boolean ordered = !Reference.uses(match, leeway.unordered());
        prefixes.add(isRejection(value) ? value : value + " to " + match.end());
        prefixesOrdered &= ordered;
        if (reference.isWhole(match)) {
          all.add(value);
          allOrdered &= ordered;
        }
      }
      listed = true;
    } catch (Deriver.TooAmbiguous e) {
      listed = false;
    }
  }

  /** Whether the derivations were few enough to list. */
  boolean isListed() {
    return listed;
  }

  /** The first answer that is wrong, if any is. */
  Optional<String> fault(Answers answers) {
    if (answers.matches() != reference.matches()) {
      return Optional.of("matches gave " + answers.matches());
    }
    List<String> parses =
        reference.matches()
            ? preferable(all, allOrdered)
            : error(reference.error(), answers.parse());
    List<String> beginnings =
        reference.matchesPrefix()
            ? preferable(prefixes, prefixesOrdered)
            : error(reference.prefixError(), answers.prefix());
    if ((listed || !reference.matches()) && !parses.contains(answers.parse())) {
      return differs("parse", answers.parse(), parses);
    } else if ((listed || !reference.matchesPrefix()) && !beginnings.contains(answers.prefix())) {
      return differs("parsePrefix", answers.prefix(), beginnings);
    } else if (listed && !lists(answers.all(), answers.parse(), all, false)) {
      return differs("parseAll", answers.all(), all);
    } else if (listed && !lists(answers.prefixes(), answers.prefix(), prefixes, prefixesOrdered)) {
      return differs("parsePrefixes", answers.prefixes(), prefixes);
    }
    return Optional.empty();
  }

  private List<String> error(Object exact, String given) {
    return List.of(!exactErrors && given.startsWith("SyntaxError") ? given : exact.toString());
  }

  private static List<String> preferable(List<String> outcomes, boolean ordered) {
    return ordered ? outcomes.stream().limit(1).toList() : outcomes;
  }

  /**
   * A stream has each outcome once, the preferred one first, and ends early only at a rejection.
   */
  private static boolean lists(List<String> got, String first, List<String> want, boolean ordered) {
    if (got.isEmpty()) {
      return want.isEmpty();
    }
    List<String> left = new ArrayList<>(want);
    for (String outcome : got) {
      int index = left.indexOf(outcome);
      if (index < 0 || (ordered && index > 0)) {
        return false;
      }
      left.remove(index);
    }
    return got.get(0).equals(first) && (left.isEmpty() || isRejection(got.get(got.size() - 1)));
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
