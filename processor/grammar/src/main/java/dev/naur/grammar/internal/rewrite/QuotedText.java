package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;

/** Finds the strings that a rule reads item by item, with nothing skipped. */
final class QuotedText {
  private QuotedText() {}

  /** Each {@code %skip("", '"' …)}, and each run such as {@code '"' ~ <text> ~ '"'}. */
  static List<Expr> in(Rule rule) {
    List<Expr> quoted = new ArrayList<>();
    List<Expr> all = new ArrayList<>();
    rule.alternatives().forEach(each -> all.addAll(Exprs.all(each.body(), QuotedText::unglued)));
    for (Expr expr : all) {
      if (isUnskipped(expr) && isLiteral(Exprs.items(expr.parts().get(0)), 0)) {
        quoted.add(expr.parts().get(0));
      } else if (expr instanceof Expr.Sequence sequence) {
        addRuns(sequence, quoted);
      }
    }
    return quoted;
  }

  private static List<Expr> unglued(Expr expr) {
    return expr instanceof Expr.Glued || isUnskipped(expr) ? List.of() : expr.parts();
  }

  private static boolean isUnskipped(Expr expr) {
    return expr instanceof Expr.Skipping skipping && Exprs.isNothing(skipping.skip());
  }

  private static void addRuns(Expr.Sequence sequence, List<Expr> quoted) {
    List<Expr> items = sequence.items();
    int start = 0;
    for (int end = 1; end <= items.size(); end++) {
      if (end == items.size() || !(items.get(end) instanceof Expr.Glued)) {
        if (end - start > 2 && isLiteral(items, start) && isLiteral(items, end - 1)) {
          quoted.add(new Expr.Sequence(items.subList(start, end), sequence.place()));
        }
        start = end;
      }
    }
  }

  private static boolean isLiteral(List<Expr> items, int index) {
    return index < items.size() && Exprs.bare(items.get(index)) instanceof Expr.Literal;
  }
}
