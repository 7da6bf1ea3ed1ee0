package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** No rule may have the same alternative twice, labels aside. */
final class DuplicateAlternatives {
  private DuplicateAlternatives() {}

  static List<Problem> check(Grammar grammar) {
    List<Problem> problems = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      if (rule.alternatives().size() < 2) {
        continue;
      }
      Map<String, Expr> byShape = new HashMap<>();
      for (Alternative alternative : rule.alternatives()) {
        Expr body = alternative.body();
        Expr first = byShape.putIfAbsent(Printer.shape(body), body);
        if (first != null) {
          boolean elsewhere = !first.place().source().equals(body.place().source());
          String message =
              Wording.name(rule.name())
                  + " already has the alternative "
                  + Printer.print(first)
                  + "; remove one"
                  + (elsewhere
                      ? ", or use @Action to give an action to an alternative that stands elsewhere"
                      : "");
          problems.add(new Problem(ProblemCode.DUPLICATE_ALTERNATIVE, message, body.place()));
        }
      }
    }
    return problems;
  }
}
