package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of a rule that nothing leads to, but not of those that only such a rule uses. */
final class UnusedRules {
  private UnusedRules() {}

  static List<Problem> check(Grammar grammar, RuleGraph uses) {
    if (grammar.entries().isEmpty()) {
      return List.of(); // That has a warning of its own.
    }
    Set<String> used = new HashSet<>(grammar.rootRules());
    Exprs.refs(grammar.contextualExprs()).forEach(ref -> used.add(ref.name()));
    for (String rule : grammar.rules().keySet()) {
      for (Expr.Ref ref : uses.edges(rule)) {
        if (!uses.together(rule, ref.name())) {
          used.add(ref.name());
        }
      }
    }
    List<Problem> problems = new ArrayList<>();
    for (List<String> component : uses.components()) {
      if (component.stream()
          .noneMatch(name -> used.contains(name) || grammar.rule(name).is(Rule.Trait.IMPORTED))) {
        Rule rule = grammar.rule(component.get(0));
        String message =
            "no entry leads to "
                + Wording.name(rule.name())
                + "; use it in another rule, give it an entry, or remove it"
                + likelyCause(grammar, rule);
        problems.add(new Problem(ProblemCode.UNUSED_RULE, message, rule.place()));
      }
    }
    return problems;
  }

  private static String likelyCause(Grammar grammar, Rule rule) {
    if (rule.is(Rule.Trait.HEADLESS) && rule.custom() == null) {
      return ". Text without a head makes a rule named after its member. To add an alternative to another rule, begin with its head.";
    }
    for (Expr.Ref skipped : Exprs.refs(grammar.skipExprs())) {
      if (skipped.place().source().equals(rule.place().source())) {
        return ". Of the rules in one @Skip, only the first is skipped. Give this one a @Skip of its own.";
      }
    }
    if (rule.is(Rule.Trait.REPLACING)) {
      return "";
    }
    List<String> inherited =
        grammar.rules().values().stream()
            .filter(other -> other.is(Rule.Trait.IMPORTED))
            .map(Rule::shown)
            .toList();
    return RuleNames.nearest(rule.name(), inherited)
        .map(nearest -> ". Did you mean to replace " + Wording.name(nearest) + "?")
        .orElse("");
  }
}
