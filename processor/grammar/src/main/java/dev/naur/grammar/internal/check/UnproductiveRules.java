package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every rule must be able to end. Those that fail only for want of another are not reported: of
 * {@code <s> ::= <t>} and {@code <t> ::= 'x' <t>}, only {@code <t>} is.
 */
final class UnproductiveRules {
  private UnproductiveRules() {}

  static List<Problem> check(Grammar grammar, Set<String> cyclic) {
    RuleProperty productive = RuleProperty.productive(grammar);
    RuleGraph needs =
        new RuleGraph(withoutRules(grammar, productive), body -> blockers(body, productive));
    List<Problem> problems = new ArrayList<>();
    for (List<String> component : needs.components()) {
      String first = component.get(0);
      boolean cause =
          component.stream()
              .allMatch(
                  rule ->
                      !cyclic.contains(rule)
                          && needs.edges(rule).stream()
                              .allMatch(ref -> needs.together(rule, ref.name())));
      if (cause) {
        String cycle = Wording.cycle(needs.cycle(first, needs.edges(first).get(0).name()));
        String message =
            Wording.name(first)
                + " can never match, because each of its alternatives needs it again ("
                + cycle
                + "); add an alternative that ends the recursion"
                + replaced(grammar, component);
        problems.add(
            new Problem(ProblemCode.UNPRODUCTIVE_RULE, message, grammar.rule(first).place()));
      }
    }
    return problems;
  }

  private static String replaced(Grammar grammar, List<String> cycle) {
    return cycle.stream()
        .filter(name -> grammar.rule(name).is(Rule.Trait.REPLACING))
        .findFirst()
        .map(Wording::name)
        .map(". The inherited %s was replaced. To add to it, write %<s |= ..."::formatted)
        .orElse("");
  }

  private static Grammar withoutRules(Grammar grammar, RuleProperty property) {
    Map<String, Rule> rest = new LinkedHashMap<>(grammar.rules());
    rest.keySet().removeIf(property::holds);
    return new Grammar(rest, List.of(), null);
  }

  /** The references that keep an expression from ending. */
  private static List<Expr.Ref> blockers(Expr body, RuleProperty productive) {
    return Exprs.refs(Exprs.all(body, expr -> productive.holds(expr) ? List.of() : needed(expr)));
  }

  private static List<Expr> needed(Expr expr) {
    boolean firstOnly = expr instanceof Expr.Separated || expr instanceof Expr.Difference;
    return firstOnly ? expr.parts().subList(0, 1) : expr.parts();
  }
}
