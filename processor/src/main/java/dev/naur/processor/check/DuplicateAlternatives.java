package dev.naur.processor.check;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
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
          problems.add(new Problem(Code.DUPLICATE_ALTERNATIVE, message, body.place()));
        }
      }
    }
    return problems;
  }
}
