package dev.naur.grammar.internal.analysis;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Where the rules of a grammar are matched. A rule may be in both sets, or in neither.
 *
 * @param outsideTokens the rules, other than tokens, that an entry reaches without passing a token
 * @param insideTokens the rules that a token or a skip leads to, a token only if it is so used
 */
public record RuleUses(Set<String> outsideTokens, Set<String> insideTokens) {
  public static RuleUses of(Grammar grammar) {
    RuleGraph graph = new RuleGraph(grammar, Exprs::refsOutsideSkips);
    List<Expr.Ref> inside = new ArrayList<>();
    grammar.allSkips().forEach(skip -> inside.addAll(Exprs.refsOutsideSkips(skip)));
    for (Rule rule : grammar.rules().values()) {
      if (rule.is(Rule.Trait.TOKEN)) {
        inside.addAll(graph.edges(rule.name()));
      }
    }
    return new RuleUses(
        graph.reachable(grammar.entryRules(), name -> !grammar.rule(name).is(Rule.Trait.TOKEN)),
        graph.reachable(inside.stream().map(Expr.Ref::name).toList(), any -> true));
  }
}
