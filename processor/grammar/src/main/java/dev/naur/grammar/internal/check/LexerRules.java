package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Beside an ANTLR grammar, tokens hold only what its lexer can read, and other rules only tokens.
 */
final class LexerRules {
  /** Each token needs a code. */
  private static final int MAX_TOKENS = 6000;

  private LexerRules() {}

  static List<Problem> check(Grammar grammar, Lexer lexer, RuleGraph left) {
    List<Problem> problems = new ArrayList<>();
    Set<String> tokens = new HashSet<>();
    lexer.literals().forEach(text -> tokens.add("'" + text));
    for (Rule rule : grammar.rules().values()) {
      boolean isToken = rule.is(Rule.Trait.TOKEN);
      if (isToken) {
        tokens.add(rule.name());
        checkToken(rule, left, problems);
      } else if (rule.is(Rule.Trait.UNSKIPPED) || rule.custom() != null) {
        problems.add(refusal(rule.custom() != null ? "@Custom" : "a rule of ABNF", rule.place()));
      }
      List<Expr> exprs = new ArrayList<>();
      for (Alternative each : rule.alternatives()) {
        exprs.addAll(Exprs.all(each.body(), e -> isEnd(e) ? List.of() : e.parts()));
      }
      for (Expr expr : exprs) {
        String unfit = unfit(expr, isToken, grammar);
        if (unfit != null) {
          problems.add(refusal(unfit, expr.place()));
        } else if (!isToken && expr instanceof Expr.Literal literal) {
          tokens.add("'" + literal.text());
        }
      }
    }
    Place first = grammar.rules().values().iterator().next().place();
    if (tokens.size() > MAX_TOKENS) {
      problems.add(
          new Problem(
              ProblemCode.UNSUPPORTED,
              "a grammar with a lexer can have at most " + MAX_TOKENS + " tokens and literals",
              first));
    }
    checkSettings(grammar, lexer, first, problems);
    return problems;
  }

  private static void checkToken(Rule token, RuleGraph left, List<Problem> problems) {
    if (token.is(Rule.Trait.NOT_KEYWORD) || token.custom() != null) {
      problems.add(refusal(token.custom() != null ? "@Custom" : "notKeyword", token.place()));
    }
    for (Expr.Ref ref : left.edges(token.name())) {
      if (left.together(token.name(), ref.name())) {
        problems.add(
            new Problem(
                ProblemCode.CYCLIC_RULE,
                "a lexer rule cannot be left-recursive ("
                    + Wording.cycle(left.cycle(token.name(), ref.name()))
                    + "); write it with * or +",
                ref.place()));
        return;
      }
    }
  }

  private static void checkSettings(Grammar grammar, Lexer lexer, Place first, List<Problem> out) {
    Lexing lexing = grammar.lexing();
    if (lexing.contextual() != null) {
      out.add(refusal("contextual", lexing.contextual().place()));
    }
    if (lexing.ignoreCase() || lexing.indentation() != null) {
      out.add(refusal(lexing.ignoreCase() ? "ignoreCase" : "@Indentation", first));
    }
    Set<String> skipped = new HashSet<>();
    lexer.rules().stream().filter(r -> r.type() == null).forEach(r -> skipped.add(r.name()));
    Expr skip = grammar.skip();
    for (Expr each :
        skip == null
            ? List.<Expr>of()
            : skip instanceof Expr.Choice ? skip.parts() : List.of(skip)) {
      if (!(each instanceof Expr.Ref ref && skipped.contains(ref.name()))) {
        out.add(refusal("another skip", each.place()));
      }
    }
  }

  private static boolean isEnd(Expr expr) {
    return expr instanceof Expr.Lookahead look
        && look.negated()
        && look.item() instanceof Expr.Chars any
        && any.set().equals(CodePointSet.ALL);
  }

  private static @Nullable String unfit(Expr expr, boolean inToken, Grammar grammar) {
    if (expr instanceof Expr.Glued || expr instanceof Expr.Skipping) {
      return expr instanceof Expr.Glued ? "~" : "%skip";
    } else if (expr instanceof Expr.Difference || expr instanceof Expr.BackReference) {
      return expr instanceof Expr.Difference ? "a difference" : "$label";
    } else if (!inToken) {
      return expr instanceof Expr.Chars chars && !chars.set().isEmpty()
          ? "a class outside tokens"
          : null;
    } else if (expr instanceof Expr.Ref ref) {
      Rule used = grammar.rules().get(ref.name());
      return used == null || used.is(Rule.Trait.TOKEN)
          ? null
          : "a token's use of a rule that is no token";
    } else if (expr instanceof Expr.Repeat repeat) {
      return repeat.min() <= 1 && repeat.max() == Expr.UNBOUNDED ? null : "a count in a token";
    } else if (expr instanceof Expr.Labelled || expr instanceof Expr.Separated) {
      return expr instanceof Expr.Labelled ? "a label in a token" : "** or ++ in a token";
    }
    return expr instanceof Expr.Lookahead && !isEnd(expr) ? "a lookahead in a token" : null;
  }

  private static Problem refusal(String what, Place place) {
    return new Problem(
        ProblemCode.UNSUPPORTED,
        what
            + " is not supported beside an ANTLR grammar, whose lexer cuts the input before the parse; say it with lexer rules, in a .g4 file that imports the grammar.",
        place);
  }
}
