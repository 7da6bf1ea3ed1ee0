package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.ambiguity.search.ElseForms;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import java.util.List;

/**
 * Knows the one ambiguity that grammars have on purpose. With {@code s ::= 'if' c s ('else' s)?},
 * the {@code else} of {@code if a if b x else y} could belong to either {@code if}.
 */
final class DanglingElse {
  private final ElseForms forms;

  DanglingElse(ElseForms forms) {
    this.forms = forms;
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
    return forms.partAfterRule(
            ElseForms.items(a.source.alternative().body()),
            ElseForms.items(b.source.alternative().body()))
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
      return forms.hasBothForms(ElseForms.items(alternatives.get(from).body()));
    }
    List<Expr> first = ElseForms.items(alternatives.get(from).body());
    List<Expr> last = ElseForms.items(alternatives.get(to).body());
    int shared = ElseForms.shared(first, last);
    if (shared == 0) {
      return false;
    }
    for (int i = from + 1; i < to; i++) {
      List<Expr> between = ElseForms.items(alternatives.get(i).body());
      boolean standsApart =
          between.isEmpty()
              || ElseForms.isRef(between.get(0), a.rule().name())
                  != ElseForms.isRef(first.get(0), a.rule().name());
      if (!standsApart && ElseForms.shared(first, between) < shared) {
        return false;
      }
    }
    return forms.partAfterRule(first, last);
  }
}
