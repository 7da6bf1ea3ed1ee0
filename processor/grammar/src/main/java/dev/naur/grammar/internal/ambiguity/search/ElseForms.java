package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import java.util.ArrayList;
import java.util.List;

/**
 * Recognises, in rules as written, a form that ends with a rule and the same form with an ending
 * after that, as in {@code 'if' c s | 'if' c s 'else' s} or {@code 'if' c s ('else' s)?}.
 */
public final class ElseForms {
  private final RuleProperty nullable;

  public ElseForms(Grammar grammar) {
    this.nullable = RuleProperty.nullable(grammar);
  }

  public boolean isOptional(Expr item) {
    return nullable.holds(item);
  }

  /** Whether the items end with an optional part, or with a choice between the two forms. */
  public boolean hasBothForms(List<Expr> items) {
    for (int end = items.size() - 1; end > 0 && nullable.holds(items.get(end)); end--) {
      if (partAfterRule(items.subList(0, end), items)) {
        return true;
      }
    }
    if (items.isEmpty() || !(items.get(items.size() - 1) instanceof Expr.Choice choice)) {
      return false;
    }
    List<Expr> previous = List.of();
    for (Expr branch : choice.branches()) {
      List<Expr> form = new ArrayList<>(items.subList(0, items.size() - 1));
      form.addAll(items(branch));
      if (partAfterRule(previous, form) || hasBothForms(form)) {
        return true;
      }
      previous = form;
    }
    return false;
  }

  /** Whether both begin with something and then a rule, after which one may end. */
  public boolean partAfterRule(List<Expr> a, List<Expr> b) {
    int shared = shared(a, b);
    List<Expr.Ref> refs = shared < 2 ? List.of() : Exprs.refs(a.get(shared - 1));
    if (refs.isEmpty()) {
      return false;
    }
    List<Expr> restA = a.subList(shared, a.size());
    List<Expr> restB = b.subList(shared, b.size());
    String body = refs.get(refs.size() - 1).name();
    return (restA.stream().allMatch(nullable::holds) && isEnding(restB, body))
        || (restB.stream().allMatch(nullable::holds) && isEnding(restA, body));
  }

  /**
   * {@code 'do' s s*} has no ending: more of the same rule is a list that has lost its brackets.
   */
  private static boolean isEnding(List<Expr> items, String body) {
    return !items.isEmpty()
        && !Exprs.all(items.get(0)).stream()
            .filter(e -> e.parts().isEmpty())
            .limit(1)
            .allMatch(e -> isRef(e, body));
  }

  public static boolean isRef(Expr item, String rule) {
    return item instanceof Expr.Ref ref && ref.name().equals(rule);
  }

  /** How many items both begin with. */
  public static int shared(List<Expr> a, List<Expr> b) {
    int count = 0;
    while (count < Math.min(a.size(), b.size())
        && Printer.shape(a.get(count)).equals(Printer.shape(b.get(count)))) {
      count++;
    }
    return count;
  }

  /** The items, with groups opened and without labels. */
  public static List<Expr> items(Expr expr) {
    Expr bare = Exprs.bare(expr);
    return bare instanceof Expr.Sequence sequence
        ? sequence.items().stream().flatMap(item -> items(item).stream()).toList()
        : List.of(bare);
  }
}
