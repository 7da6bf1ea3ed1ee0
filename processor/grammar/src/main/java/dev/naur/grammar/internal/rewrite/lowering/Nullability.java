package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;

/** Whether a term may match nothing, as the checks on the grammar saw it. */
public final class Nullability {
  private final RuleProperty rules;

  Nullability(Grammar grammar) {
    this.rules = RuleProperty.nullable(grammar);
  }

  public boolean of(Term term) {
    if (term instanceof Term.Call call) {
      return rules.holds(call.key().rule());
    } else if (term instanceof Term.Choice choice) {
      return choice.branches().stream().anyMatch(this::of);
    } else if (term instanceof Term.Repeat r) {
      return r.min() == 0 || (of(r.item()) && (r.min() == 1 || of(r.separator())));
    } else if (term instanceof Term.Except except) {
      return of(except.item());
    } else if (term instanceof Term.Literal
        || term instanceof Term.Chars
        || term instanceof Term.Custom
        || Terms.is(term, Term.Effect.NON_EMPTY)) {
      return false;
    }
    return term instanceof Term.Look || term.parts().stream().allMatch(this::of);
  }
}
