package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets prose stand in the rules that no entry leads to. It becomes a literal of its own words,
 * which no parse tries and the diagrams show.
 */
final class UnreachedProse {
  private UnreachedProse() {}

  static Grammar quote(Grammar grammar) {
    Set<String> reached = RuleGraph.uses(grammar).reachable(grammar.rootRules(), any -> true);
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    rules.replaceAll((name, rule) -> reached.contains(name) ? rule : quote(rule));
    return grammar.with(rules, grammar.entries());
  }

  private static Rule quote(Rule rule) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      Expr body = alternative.body();
      boolean prose = Exprs.refs(body).stream().anyMatch(ref -> RuleNames.isProse(ref.name()));
      alternatives.add(
          prose ? new Alternative(quote(body), alternative.level(), null) : alternative);
    }
    return rule.with(alternatives);
  }

  private static Expr quote(Expr expr) {
    return expr instanceof Expr.Ref ref && RuleNames.isProse(ref.name())
        ? new Expr.Literal(ref.name(), false, ref.place())
        : ExprCopies.map(expr, UnreachedProse::quote);
  }
}
