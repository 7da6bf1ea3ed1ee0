package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import java.util.ArrayList;
import java.util.List;

/** What is set as {@code contextual} must be literals and tokens, and should have an effect. */
final class ContextualTokens {
  private ContextualTokens() {}

  static List<Problem> errors(Grammar grammar) {
    List<Problem> problems = new ArrayList<>();
    for (Expr named : named(grammar)) {
      if (named instanceof Expr.Ref ref && ref.above() == null) {
        Rule rule = grammar.rules().get(ref.name());
        if (rule != null && !rule.is(Rule.Trait.TOKEN) && rule.custom() == null) {
          problems.add(
              new Problem(
                  ProblemCode.SYNTAX,
                  "contextual takes literals and tokens, and "
                      + Wording.name(rule.name())
                      + " is no token; declare it with @Token, or list the literals in it",
                  ref.place()));
        }
      } else if (!(named instanceof Expr.Literal)) {
        problems.add(
            new Problem(
                ProblemCode.SYNTAX,
                "contextual takes literals and tokens with | between them, as in '>>' | <regex>",
                named.place()));
      }
    }
    return problems;
  }

  /** These are harmless, and an heir may give them a use. */
  static List<Problem> warnings(Grammar grammar) {
    List<Expr> named = named(grammar);
    if (!named.isEmpty() && !grammar.lexing().longestMatch()) {
      return List.of(
          new Problem(
              ProblemCode.UNUSED_RULE,
              "contextual has no effect, as tokens compete only under longestMatch; set that too, or remove contextual",
              named.get(0).place()));
    }
    List<Problem> problems = new ArrayList<>();
    for (Expr expr : named) {
      if (expr instanceof Expr.Literal literal && !isUsed(literal, grammar)) {
        problems.add(
            new Problem(
                ProblemCode.UNUSED_RULE,
                Printer.print(literal)
                    + " is contextual, but no rule outside tokens has this literal; correct it, or name the token that matches it",
                literal.place()));
      }
    }
    return problems;
  }

  private static boolean isUsed(Expr.Literal named, Grammar grammar) {
    String folded = Unicode.fold(named.text());
    boolean anyCase = named.ignoreCase() || grammar.lexing().ignoreCase();
    return grammar.rules().values().stream()
        .filter(rule -> !rule.is(Rule.Trait.TOKEN))
        .flatMap(rule -> Exprs.all(rule).stream())
        .anyMatch(
            expr ->
                expr instanceof Expr.Literal use
                    && ((anyCase || use.ignoreCase())
                        ? Unicode.fold(use.text()).equals(folded)
                        : use.text().equals(named.text())));
  }

  /** The branches of the choice, with parentheses taken off. */
  private static List<Expr> named(Grammar grammar) {
    Expr contextual = grammar.lexing().contextual();
    if (contextual == null) {
      return List.of();
    }
    List<Expr> all = new ArrayList<>(Exprs.all(contextual, ContextualTokens::branches));
    all.removeIf(expr -> !branches(expr).isEmpty());
    return all;
  }

  private static List<Expr> branches(Expr expr) {
    if (Exprs.isKeptGroup(expr)) {
      return expr.parts().subList(0, 1);
    }
    return expr instanceof Expr.Choice ? expr.parts() : List.of();
  }
}
