package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * {@code %newline}, {@code %indent} and {@code %dedent} need indentation, and stand between tokens.
 */
final class LayoutItems {
  private LayoutItems() {}

  static List<Problem> errors(Grammar grammar, RuleUses uses) {
    return grammar.lexing().indentation() == null
        ? withoutIndentation(grammar)
        : misplaced(grammar, uses);
  }

  /** Warns of an item that stands in the input though no rule can take it. An heir may add one. */
  static List<Problem> warnings(Grammar grammar) {
    if (grammar.lexing().indentation() == null || grammar.entries().isEmpty()) {
      return List.of();
    }
    Map<Marker, Place> uses = new EnumMap<>(Marker.class);
    for (Rule rule : grammar.rules().values()) {
      for (Expr expr : Exprs.all(rule)) {
        if (expr instanceof Expr.Layout layout) {
          uses.putIfAbsent(layout.marker(), layout.place());
        }
      }
    }
    Place indent = uses.get(Marker.INDENT);
    if (!uses.containsKey(Marker.NEWLINE)) {
      return List.of(
          new Problem(
              ProblemCode.UNUSED_RULE,
              "under @Indentation every line ends with %newline, but no rule takes it, so no line can be parsed; write it at the end of each statement",
              indent != null ? indent : grammar.rule(grammar.entryRules().get(0)).place()));
    } else if (indent != null && !uses.containsKey(Marker.DEDENT)) {
      return List.of(
          new Problem(
              ProblemCode.UNUSED_RULE,
              "every block that %indent opens ends with %dedent, but no rule takes it, so no block can be parsed; write it after the block's last line",
              indent));
    }
    return List.of();
  }

  /** Only the first, as one remedy serves all. */
  private static List<Problem> withoutIndentation(Grammar grammar) {
    List<Expr> exprs = new ArrayList<>();
    grammar.rules().values().forEach(rule -> exprs.addAll(Exprs.written(rule)));
    exprs.addAll(grammar.skipExprs());
    for (Expr expr : exprs) {
      if (expr instanceof Expr.Layout) {
        return List.of(
            problem(
                expr,
                " needs a grammar with indentation; "
                    + (expr.place().source().file() == null
                        ? "put @Indentation on the interface"
                        : "add the line @indentation, or put @Indentation on the interface")));
      }
    }
    return List.of();
  }

  private static List<Problem> misplaced(Grammar grammar, RuleUses uses) {
    List<Problem> problems = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      boolean token = rule.is(Rule.Trait.TOKEN);
      for (Expr expr : Exprs.all(rule)) {
        if (expr instanceof Expr.Layout && (token || uses.insideTokens().contains(rule.name()))) {
          problems.add(
              problem(
                  expr,
                  " stands only between tokens, but "
                      + Wording.name(rule.name())
                      + (token ? " is a token" : " is used inside a token or skipped text")
                      + "; move it to a rule outside them, or write '\\n' for a line break in a token"));
        }
      }
    }
    for (Expr skip : grammar.allSkips()) {
      for (Expr expr : Exprs.all(skip)) {
        if (expr instanceof Expr.Layout) {
          problems.add(
              problem(
                  expr,
                  " cannot be skipped; remove it. Empty lines are passed over anyway, and no line ends inside brackets"));
        }
      }
    }
    return problems;
  }

  private static Problem problem(Expr item, String message) {
    return new Problem(ProblemCode.SYNTAX, Printer.print(item) + message, item.place());
  }
}
