package dev.naur.processor.check;

import dev.naur.processor.analysis.Edges;
import dev.naur.processor.analysis.RuleGraph;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** No rule may derive just itself, or depend on whether it matches at the same offset. */
final class CyclicRules {
  private final Grammar grammar;
  private final Edges edges;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> rules = new HashSet<>();

  CyclicRules(Grammar grammar) {
    this.grammar = grammar;
    this.edges = new Edges(grammar);
    RuleGraph whole = new RuleGraph(grammar, edges::whole);
    for (List<String> component : whole.components()) {
      report(component, derivesItself(whole, component.get(0)));
    }
    RuleGraph left =
        new RuleGraph(grammar, body -> edges.left(body).stream().map(Edges.Edge::ref).toList());
    for (List<String> component : left.components()) {
      if (component.stream().noneMatch(rules::contains)) {
        report(component, component.stream().flatMap(rule -> testsItself(left, rule)).findFirst());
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

  private void report(List<String> component, Optional<Problem> problem) {
    if (problem.isPresent()) {
      problems.add(problem.get());
      rules.addAll(component);
    }
  }

  private static Optional<Problem> derivesItself(RuleGraph whole, String rule) {
    return whole.edges(rule).stream()
        .filter(ref -> whole.together(rule, ref.name()))
        .findFirst()
        .map(
            ref -> {
              String message =
                  Wording.name(rule)
                      + " can derive just itself ("
                      + Wording.cycle(whole.cycle(rule, ref.name()))
                      + "), so an input would have endlessly many parses; make one step of the cycle match something more, or remove it";
              return new Problem(Code.CYCLIC_RULE, message, ref.place());
            });
  }

  private Stream<Problem> testsItself(RuleGraph left, String rule) {
    return grammar.rule(rule).alternatives().stream()
        .flatMap(alternative -> edges.left(alternative.body()).stream())
        .filter(edge -> isRefused(edge.through()) && left.together(rule, edge.ref().name()))
        .limit(1)
        .map(
            edge -> {
              String cycle = " (" + Wording.cycle(left.cycle(rule, edge.ref().name())) + "), ";
              String cause =
                  edge.through() == Edges.Through.GLUE
                      ? "~"
                          + cycle
                          + "where text would be both skipped and not; make the item before ~ match something"
                      : (edge.through() == Edges.Through.LOOKAHEAD ? "a lookahead" : "a difference")
                          + cycle
                          + "so whether it matches depends on whether it matches; move the test out of the cycle";
              return new Problem(
                  Code.CYCLIC_RULE,
                  Wording.name(rule) + " is left-recursive through " + cause,
                  edge.ref().place());
            });
  }

  private boolean isRefused(Edges.Through through) {
    return through == Edges.Through.GLUE
        ? grammar.skip() != null
        : through != Edges.Through.NOTHING;
  }
}
