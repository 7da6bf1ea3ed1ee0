package dev.naur.processor.check;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.analysis.RuleGraph;
import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Warns of {@code .*} where the longest match is taken, since that runs to the end of the input.
 */
final class GreedyAny {
  private GreedyAny() {}

  static List<Problem> check(Grammar grammar, Singles singles) {
    List<String> roots = new ArrayList<>();
    grammar.rules().values().stream()
        .filter(rule -> rule.is(Rule.Trait.TOKEN))
        .forEach(rule -> roots.add(rule.name()));
    Roots.skip(grammar)
        .flatMap(skip -> Exprs.refs(unguarded(skip)).stream())
        .forEach(ref -> roots.add(ref.name()));
    Stream<Expr> bodies =
        new RuleGraph(grammar, body -> Exprs.refs(unguarded(body)))
            .reachable(roots, name -> true).stream()
                .map(grammar::rule)
                .filter(rule -> !rule.is(Rule.Trait.IMPORTED))
                .flatMap(rule -> rule.alternatives().stream().map(Alternative::body));
    return Stream.concat(bodies, Roots.skip(grammar))
        .flatMap(body -> unguarded(body).stream())
        .filter(
            expr ->
                expr instanceof Expr.Repeat e
                    && e.max() == Expr.UNBOUNDED
                    && singles
                        .iterations(e.item())
                        .anyMatch(
                            single -> !single.guarded() && single.set().equals(CodePointSet.ALL)))
        .map(GreedyAny::problem)
        .toList();
  }

  /** What lies outside lookaheads and differences. */
  private static List<Expr> unguarded(Expr body) {
    return Exprs.all(
        body,
        expr ->
            expr instanceof Expr.Lookahead || expr instanceof Expr.Difference
                ? List.of()
                : expr.parts());
  }

  private static Problem problem(Expr loop) {
    String message =
        "tokens and skipped text match as much as they can, so "
            + Printer.print(loop)
            + " runs over line breaks and closing marks, as far as the input allows; say where it stops, as in [^\\n]* or (!'*/' .)*";
    return new Problem(Code.GREEDY_ANY, message, loop.place());
  }
}
