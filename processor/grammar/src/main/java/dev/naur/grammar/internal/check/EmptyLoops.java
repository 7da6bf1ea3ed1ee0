package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Warns of a repetition of something that can match nothing. */
final class EmptyLoops {
  private EmptyLoops() {}

  static List<Problem> check(Grammar grammar) {
    List<Expr> own = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      if (!rule.is(Rule.Trait.IMPORTED)) {
        own.addAll(Exprs.written(rule));
      }
    }
    own.addAll(grammar.skipExprs());
    RuleProperty nullable = RuleProperty.alwaysNullable(grammar);
    List<Problem> problems = new ArrayList<>();
    for (Expr expr : own) {
      if (loops(expr) && expr.parts().stream().allMatch(part -> isEmpty(part, nullable))) {
        problems.add(problem(expr));
      }
    }
    return problems;
  }

  private static boolean loops(Expr expr) {
    return expr instanceof Expr.Separated
        || (expr instanceof Expr.Repeat e && e.max() > Math.max(e.min(), 1));
  }

  /** A lookahead beside other things is let be: {@code (<line> ('\n' | !.))*} is sound. */
  private static boolean isEmpty(Expr part, RuleProperty nullable) {
    return nullable.holds(part) || Exprs.bare(part) instanceof Expr.Lookahead;
  }

  private static Problem problem(Expr loop) {
    String parts = loop.parts().stream().map(Printer::print).collect(Collectors.joining(" and "));
    String message =
        "this repeats "
            + parts
            + ", which can match nothing, and an empty iteration is never taken; make what is repeated match at least one character";
    return new Problem(ProblemCode.EMPTY_LOOP, message, loop.place());
  }
}
