package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.EdgeReferences;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * No rule may derive just itself, as in {@code <a> ::= <a> | 'x'}, or depend on whether it matches
 * at the same offset, as in {@code <a> ::= !<a> 'x'}.
 */
final class CyclicRules {
  private static final String SELF_NAMED =
      ". Text without a head adds to the rule named like its member. To give that rule an action, write @Action(\"<%s>\"). An entry to it needs no text.";

  private final Grammar grammar;
  private final EdgeReferences edges;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> rules = new HashSet<>();

  CyclicRules(Grammar grammar, EdgeReferences edges, RuleGraph left) {
    this.grammar = grammar;
    this.edges = edges;
    RuleGraph whole = new RuleGraph(grammar, edges::whole);
    for (List<String> component : whole.components()) {
      report(component, derivesItself(whole, component.get(0)));
    }
    for (List<String> component : left.components()) {
      if (Collections.disjoint(rules, component)) {
        report(component, testsItself(left, component));
      }
    }
  }

  List<Problem> problems() {
    return problems;
  }

  /** The rules in the cycles that were reported, about which other checks keep quiet. */
  Set<String> rules() {
    return rules;
  }

  private void report(List<String> component, @Nullable Problem problem) {
    if (problem != null) {
      problems.add(problem);
      rules.addAll(component);
    }
  }

  private static @Nullable Problem derivesItself(RuleGraph whole, String rule) {
    for (Expr.Ref ref : whole.edges(rule)) {
      if (whole.together(rule, ref.name())) {
        String message =
            Wording.name(rule)
                + " can derive just itself ("
                + Wording.cycle(whole.cycle(rule, ref.name()))
                + "), so an input would have endlessly many parses; make one step of the cycle match something more, or remove it"
                + (isWholeText(ref.place()) ? SELF_NAMED.formatted(rule) : "");
        return new Problem(ProblemCode.CYCLIC_RULE, message, ref.place());
      }
    }
    return null;
  }

  private static boolean isWholeText(Place place) {
    return place.end() - place.start() == place.source().text().strip().length();
  }

  private @Nullable Problem testsItself(RuleGraph left, List<String> component) {
    for (String rule : component) {
      for (Alternative alternative : grammar.rule(rule).alternatives()) {
        for (EdgeReferences.Edge edge : edges.left(alternative.body())) {
          if (left.together(rule, edge.ref().name()) && isRefused(edge.through())) {
            return leftRecursion(rule, edge, left.cycle(rule, edge.ref().name()));
          }
        }
      }
    }
    return null;
  }

  private static Problem leftRecursion(String rule, EdgeReferences.Edge edge, List<String> cycle) {
    String path = " (" + Wording.cycle(cycle) + "), ";
    String cause =
        switch (edge.through()) {
          case GLUE ->
              "~"
                  + path
                  + "where text would be both skipped and not; make the item before ~ match something";
          case SKIPPING ->
              "%skip"
                  + path
                  + "so two skips would hold in one loop; begin the %skip after the left operand, or put it around a use of the whole rule";
          default ->
              (edge.through() == EdgeReferences.Through.LOOKAHEAD ? "a lookahead" : "a difference")
                  + path
                  + "so whether it matches depends on whether it matches; move the test out of the cycle";
        };
    return new Problem(
        ProblemCode.CYCLIC_RULE,
        Wording.name(rule) + " is left-recursive through " + cause,
        edge.ref().place());
  }

  private boolean isRefused(EdgeReferences.Through through) {
    return through == EdgeReferences.Through.GLUE
        ? grammar.skipsAnything() || grammar.lexing().longestMatch()
        : through != EdgeReferences.Through.NOTHING;
  }
}
