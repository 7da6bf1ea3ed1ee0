package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Warns of {@code .*} where the longest match is taken. On {@code "a" "b"}, the token {@code '"' .*
 * '"'} runs on to the last quote.
 */
final class GreedyAny {
  private GreedyAny() {}

  static List<Problem> check(Grammar grammar, SingleCharacters singles) {
    List<Problem> problems = new ArrayList<>();
    for (Expr body : longestMatched(grammar)) {
      for (Expr expr : unguarded(body)) {
        if (expr instanceof Expr.Repeat repeat && takesAnything(repeat, singles)) {
          problems.add(problem(expr));
        }
      }
    }
    return problems;
  }

  /** The skips, and the grammar's own alternatives that they or a token reach without a guard. */
  private static List<Expr> longestMatched(Grammar grammar) {
    List<Expr> bodies = new ArrayList<>();
    List<String> roots = new ArrayList<>();
    if (grammar.skip() != null) {
      bodies.add(grammar.skip());
    }
    for (Expr skip : grammar.allSkips()) {
      Exprs.refs(unguarded(skip)).forEach(ref -> roots.add(ref.name()));
    }
    for (Rule rule : grammar.rules().values()) {
      if (rule.is(Rule.Trait.TOKEN)) {
        roots.add(rule.name());
      }
      for (Expr expr : rule.is(Rule.Trait.IMPORTED) ? List.<Expr>of() : Exprs.all(rule)) {
        if (expr instanceof Expr.Skipping skipping) {
          bodies.add(skipping.skip());
        }
      }
    }
    RuleGraph graph = new RuleGraph(grammar, body -> Exprs.refs(unguarded(body)));
    for (String name : graph.reachable(roots, any -> true)) {
      Rule rule = grammar.rule(name);
      if (!rule.is(Rule.Trait.IMPORTED)) {
        rule.alternatives().forEach(alternative -> bodies.add(alternative.body()));
      }
    }
    return bodies;
  }

  private static boolean takesAnything(Expr.Repeat repeat, SingleCharacters singles) {
    return repeat.max() == Expr.UNBOUNDED
        && singles.iterations(repeat.item()).stream()
            .anyMatch(single -> !single.guarded() && single.set().equals(CodePointSet.ALL));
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
    return new Problem(ProblemCode.GREEDY_ANY, message, loop.place());
  }
}
