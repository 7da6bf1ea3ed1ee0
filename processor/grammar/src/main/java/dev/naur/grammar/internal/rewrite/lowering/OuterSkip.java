package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.normal.ProductionId.Context;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets the outer skip hold before the first item of a {@code %skip}. It is written at the first
 * terminal where that is known, as all engines are fastest there.
 *
 * <pre>
 * %skip(s, '(' r)    becomes    skip('(') r_skip1
 * %skip(s, r ')')    becomes    skip_first(r_skip1) skip1(')')
 * </pre>
 */
final class OuterSkip {
  private final Skips skips;
  private final Nullability nullable;
  private final Scope outer;
  private final Scope inner;

  OuterSkip(LoweredRules rules, Scope outer, Scope inner) {
    this.skips = rules.skips();
    this.nullable = rules.nullable();
    this.outer = outer;
    this.inner = inner;
  }

  /** Takes a term that was lowered in the inner scope. */
  Term before(Term term) {
    if (!outer.skips() && !inner.skips()) {
      // It is still a group, so <s> '+' %skip("", <s>) is no infix operator.
      return term instanceof Term.Mark ? term.map(item -> new Term.Seq(List.of(item))) : term;
    } else if (!outer.isSpaced()) {
      return new Gluing(nullable).glue(term);
    } else if (term instanceof Term.Mark || term instanceof Term.Choice) {
      return term.map(this::before);
    } else if (term instanceof Term.Seq seq && beginsWithText(seq)) {
      List<Term> items = new ArrayList<>(seq.items());
      items.set(0, before(items.get(0)));
      return Terms.seq(items);
    } else if (Terms.isEnding(term) || term.equals(Terms.EMPTY)) {
      return term;
    } else if (term instanceof Term.Wrap wrap && wrap.effect() == Effect.SKIP) {
      return outer.skips() ? new Term.Wrap(Effect.SKIP, wrap.item(), outer.skip()) : wrap.item();
    } else if (!outer.skips()) {
      // Glue would take the first item out of the contest.
      return new Term.Wrap(Effect.SKIP_FIRST, term, skips.none());
    }
    boolean isTerminal =
        term instanceof Term.Literal
            || term instanceof Term.Chars
            || (term instanceof Term.Call call && call.key().context() != Context.SKIPPING);
    Effect effect =
        !isTerminal ? Effect.SKIP_FIRST : nullable.of(term) ? Effect.SKIP_IF_READ : Effect.SKIP;
    return new Term.Wrap(effect, term, outer.skip());
  }

  private boolean beginsWithText(Term.Seq seq) {
    return !seq.items().isEmpty() && !nullable.of(seq.items().get(0));
  }
}
