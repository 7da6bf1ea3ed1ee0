package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.grammar.internal.notation.bnf.Brackets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code [sign]} is a class, unless {@code sign} is a rule: then nobody can tell. */
final class TwoWayBrackets {
  private TwoWayBrackets() {}

  static List<Problem> check(Grammar grammar) {
    List<Problem> problems = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      // In ABNF, square brackets are always an option, and for the W3C always a class.
      if (!rule.is(Rule.Trait.UNSKIPPED)) {
        add(Exprs.written(rule), name -> couldMean(rule, grammar.rules().get(name)), problems);
      }
    }
    add(grammar.skipExprs(), grammar.rules()::containsKey, problems);
    return problems;
  }

  /**
   * The author of an inherited rule did not know the rules of its heirs: a parent's {@code [abc]}
   * stays a class if an heir defines {@code <abc>}.
   */
  private static boolean couldMean(Rule user, @Nullable Rule used) {
    return used != null && (!user.is(Rule.Trait.IMPORTED) || used.is(Rule.Trait.IMPORTED));
  }

  private static void add(List<Expr> exprs, Predicate<String> isRule, List<Problem> problems) {
    for (Expr expr : exprs) {
      if (expr instanceof Expr.Chars chars
          && Notation.of(chars.place().source()) == Notation.NAUR) {
        Brackets.readsBothWays(chars, isRule).ifPresent(problems::add);
      }
    }
  }
}
