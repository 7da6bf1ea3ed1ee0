package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Literal;
import java.util.List;
import java.util.Map;

/**
 * What a grammar says in annotations, beside its rules and its skip.
 *
 * @param contextual literals and tokens
 * @param indentation null if there is none
 * @param expected what errors call some rules
 * @param unused tokens that no rule uses
 * @param groupsOperands whether an operator's outer operands are written in plain groups
 */
record Settings(
    boolean longestMatch,
    List<Term> contextual,
    boolean ignoreCase,
    Indentation indentation,
    Map<String, String> expected,
    List<Rule> unused,
    boolean groupsOperands) {
  static final Settings PLAIN =
      new Settings(false, List.of(), false, null, Map.of(), List.of(), false);

  record Indentation(String brackets, String continuation) {
    static final Indentation DEFAULT = new Indentation("()[]{}", "");
  }

  /** Whether a longer literal or token bars a shorter. */
  boolean hasContest() {
    return longestMatch || indentation != null;
  }

  /** A literal is named by its text, whether or not it ignores case. */
  boolean isContextual(Term term) {
    return contextual.stream().anyMatch(named -> names(named, term));
  }

  static boolean names(Term named, Term term) {
    return (named instanceof Literal one && term instanceof Literal other)
        ? one.text().equals(other.text())
        : named.equals(term);
  }

  Settings withLongestMatch(boolean longestMatch) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withContextual(List<Term> contextual) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withIgnoreCase(boolean ignoreCase) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withIndentation(Indentation indentation) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withExpected(Map<String, String> expected) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withUnused(List<Rule> unused) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }

  Settings withGroupsOperands(boolean groupsOperands) {
    return new Settings(
        longestMatch, contextual, ignoreCase, indentation, expected, unused, groupsOperands);
  }
}
