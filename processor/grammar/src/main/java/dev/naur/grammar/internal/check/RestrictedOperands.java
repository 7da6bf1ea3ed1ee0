package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;

/** {@code %above(n, <e>)} stands only in {@code <e>}, which has levels. */
final class RestrictedOperands {
  private RestrictedOperands() {}

  static List<Problem> check(Grammar grammar) {
    List<Problem> problems = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      Exprs.refs(Exprs.written(rule)).forEach(ref -> check(grammar, rule.name(), ref, problems));
    }
    Exprs.refs(grammar.skipExprs()).forEach(ref -> check(grammar, "", ref, problems));
    return problems;
  }

  private static void check(Grammar grammar, String user, Expr.Ref ref, List<Problem> problems) {
    Rule rule = grammar.rules().get(ref.name());
    if (ref.above() == null || rule == null) {
      return;
    }
    String name = Wording.name(rule.name());
    String message = null;
    if (rule.alternatives().stream().allMatch(alternative -> alternative.level() == null)) {
      message =
          "%above leaves out operators by their level, and "
              + name
              + " has no levels; give its operators levels, or write "
              + name
              + " alone";
    } else if (!rule.name().equals(user) && !isWrittenIn(rule, ref.place())) {
      message =
          "levels hold only within one rule, so this %above can stand only in "
              + name
              + "; move the alternative there, or write "
              + name
              + " alone";
    }
    if (message != null) {
      problems.add(new Problem(ProblemCode.OPERATOR_LEVEL, message, ref.place()));
    }
  }

  /** The argument in {@code <list(%above(1, <e>))>} has become a part of another rule. */
  private static boolean isWrittenIn(Rule rule, Place place) {
    return rule.alternatives().stream()
        .map(alternative -> alternative.body().place())
        .anyMatch(
            body ->
                body.source().equals(place.source())
                    && body.start() <= place.start()
                    && place.end() <= body.end());
  }
}
