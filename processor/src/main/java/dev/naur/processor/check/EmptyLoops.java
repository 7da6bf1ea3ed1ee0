package dev.naur.processor.check;

import dev.naur.processor.analysis.Property;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of a repetition of something that can match nothing. */
final class EmptyLoops {
  private EmptyLoops() {}

  static List<Problem> check(Grammar grammar) {
    Property nullable = Property.alwaysNullable(grammar);
    Stream<Expr> own =
        grammar.rules().values().stream()
            .filter(rule -> !rule.is(Rule.Trait.IMPORTED))
            .flatMap(rule -> Exprs.all(rule).stream());
    return Stream.concat(own, Roots.skip(grammar).flatMap(skip -> Exprs.all(skip).stream()))
        .filter(
            expr -> loops(expr) && expr.parts().stream().allMatch(part -> isEmpty(part, nullable)))
        .map(EmptyLoops::problem)
        .toList();
  }

  private static boolean loops(Expr expr) {
    return expr instanceof Expr.Separated
        || (expr instanceof Expr.Repeat e && e.max() > Math.max(e.min(), 1));
  }

  /** A lookahead beside other things is let be: {@code (<line> ('\n' | !.))*} is sound. */
  private static boolean isEmpty(Expr part, Property nullable) {
    return nullable.holds(part) || Exprs.bare(part) instanceof Expr.Lookahead;
  }

  private static Problem problem(Expr loop) {
    String parts = loop.parts().stream().map(Printer::print).collect(Collectors.joining(" and "));
    String message =
        "this repeats "
            + parts
            + ", which can match nothing, and an empty iteration is never taken; make what is repeated match at least one character";
    return new Problem(Code.EMPTY_LOOP, message, loop.place());
  }
}
