package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import java.util.ArrayList;
import java.util.List;

/**
 * Knows the one ambiguity that grammars have on purpose: a form that ends with a rule, such as
 * {@code 'if' c s}, and has an optional ending that could also belong to an outer one.
 */
public final class DanglingElse {
  private final RuleProperty nullable;

  public DanglingElse(Grammar grammar) {
    this.nullable = RuleProperty.nullable(grammar);
  }

  public boolean isOptional(Expr item) {
    return nullable.holds(item);
  }

  /** Whether they differ in that, and the way it is written gives the ending to the nearest. */
  boolean isSettled(ParseDifference difference) {
    if (!areForms(difference.preferred(), difference.other())) {
      return false;
    }
    List<Derivation> others = difference.onlyOther();
    for (Derivation longer : difference.onlyPreferred()) {
      for (Derivation shorter : others) {
        if (longer.start == shorter.start
            && longer.end > shorter.end
            && !longer.equals(difference.preferred())
            && areForms(longer, shorter)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it would be settled if the two forms were neighbours in one rule. */
  boolean areParted(Derivation a, Derivation b) {
    return partAfterRule(items(a.source.alternative().body()), items(b.source.alternative().body()))
        && !areForms(a, b);
  }

  private boolean areForms(Derivation a, Derivation b) {
    if (!a.rule().name().equals(b.rule().name())) {
      return false;
    }
    int from = Math.min(a.source.index(), b.source.index());
    int to = Math.max(a.source.index(), b.source.index());
    List<Alternative> alternatives = a.rule().alternatives();
    if (from == to) {
      return hasBothForms(items(alternatives.get(from).body()));
    }
    List<Expr> first = items(alternatives.get(from).body());
    List<Expr> last = items(alternatives.get(to).body());
    int shared = shared(first, last);
    if (shared == 0) {
      return false;
    }
    for (int i = from + 1; i < to; i++) {
      List<Expr> between = items(alternatives.get(i).body());
      boolean standsApart =
          between.isEmpty()
              || isRef(between.get(0), a.rule().name()) != isRef(first.get(0), a.rule().name());
      if (!standsApart && shared(first, between) < shared) {
        return false;
      }
    }
    return partAfterRule(first, last);
  }

  /** Whether the items end with an optional part, or with a choice between the two forms. */
  private boolean hasBothForms(List<Expr> items) {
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

  /** More of the same rule, with no word before it, is a list that has lost its brackets. */
  private static boolean isEnding(List<Expr> items, String body) {
    return !items.isEmpty()
        && !Exprs.all(items.get(0)).stream()
            .filter(e -> e.parts().isEmpty())
            .limit(1)
            .allMatch(e -> isRef(e, body));
  }

  private static boolean isRef(Expr item, String rule) {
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
