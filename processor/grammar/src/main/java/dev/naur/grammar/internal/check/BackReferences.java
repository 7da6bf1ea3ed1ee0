package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.EdgeReferences;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.analysis.RuleUses;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A {@code $label} stands inside a token or skipped text, after its label in one alternative. */
final class BackReferences {
  private final List<Problem> problems = new ArrayList<>();

  private BackReferences() {}

  static List<Problem> check(Grammar grammar, RuleUses uses, EdgeReferences edges, RuleGraph left) {
    BackReferences check = new BackReferences();
    for (Rule rule : grammar.rules().values()) {
      for (Alternative alternative : rule.alternatives()) {
        Expr body = alternative.body();
        List<Expr.BackReference> references = references(body);
        if (references.isEmpty()) {
          continue;
        } else if (uses.outsideTokens().contains(rule.name())) {
          check.add(
              references.get(0),
              " stands only inside a token or skipped text, but "
                  + Wording.name(rule.name())
                  + " is used outside them; declare it with @Token");
          continue;
        }
        check.follow(body, body, Set.of(), false);
        List<Expr.Ref> recursion = new ArrayList<>(edges.leftRefs(body));
        recursion.removeIf(ref -> !left.together(rule.name(), ref.name()));
        references.forEach(reference -> check.leftOperand(reference, body, recursion));
      }
    }
    grammar.allSkips().forEach(skip -> check.follow(skip, skip, Set.of(), false));
    return check.problems;
  }

  private static List<Expr.BackReference> references(Expr body) {
    List<Expr.BackReference> references = new ArrayList<>();
    for (Expr expr : Exprs.all(body)) {
      if (expr instanceof Expr.BackReference reference) {
        references.add(reference);
      }
    }
    return references;
  }

  /**
   * Checks the references in a part of {@code body}, and gives the labels that may have matched
   * after it.
   *
   * @param repeated whether it is in a repetition, where a branch sees what an earlier one matched
   */
  private Set<String> follow(Expr body, Expr expr, Set<String> before, boolean repeated) {
    if (expr instanceof Expr.BackReference reference && !before.contains(reference.label())) {
      add(reference, whyUnknown(reference, body));
    }
    boolean loops =
        repeated
            || expr instanceof Expr.Separated
            || (expr instanceof Expr.Repeat e && e.max() > 1);
    Set<String> after = new HashSet<>(before);
    if (expr instanceof Expr.Lookahead look) {
      follow(body, look.item(), before, repeated);
    } else if (expr instanceof Expr.Difference difference) {
      after.addAll(follow(body, difference.item(), before, repeated));
      follow(body, difference.excluded(), after, repeated);
    } else {
      boolean apart = expr instanceof Expr.Choice && !repeated;
      expr.parts().forEach(part -> after.addAll(follow(body, part, apart ? before : after, loops)));
    }
    if (expr instanceof Expr.Labelled labelled && labelled.isCaptured()) {
      after.add(labelled.label());
    }
    return after;
  }

  private static String whyUnknown(Expr.BackReference reference, Expr body) {
    String label = reference.label();
    List<String> labels = new ArrayList<>();
    for (Expr expr : Exprs.all(body)) {
      if (expr instanceof Expr.Labelled labelled && labelled.isCaptured()) {
        labels.add(labelled.label());
      }
    }
    if (labels.contains(label)) {
      return " stands where "
          + label
          + ": has not matched yet; put the labelled item before it, in the same branch, and outside any lookahead or exclusion that ends first";
    }
    return " names no label of this alternative; "
        + RuleNames.nearest(label, labels)
            .map(nearest -> "did you mean $" + nearest + "?")
            .orElse(
                "label an earlier item, as in n:'='* '[' $n. A label in another rule or template is not seen here");
  }

  /** A left operand is matched by a loop, before its alternative is chosen. */
  private void leftOperand(Expr.BackReference reference, Expr body, List<Expr.Ref> recursion) {
    for (Expr expr : recursion.isEmpty() ? List.<Expr>of() : Exprs.all(body)) {
      if (expr instanceof Expr.Labelled labelled
          && labelled.label().equals(reference.label())
          && Exprs.refs(labelled).stream().anyMatch(recursion::contains)) {
        add(
            reference,
            " names an item through which its rule is left-recursive, and that text is not kept; write the rule with a repetition, or with right recursion");
        return;
      }
    }
  }

  private void add(Expr.BackReference reference, String message) {
    problems.add(
        new Problem(ProblemCode.SYNTAX, "$" + reference.label() + message, reference.place()));
  }
}
