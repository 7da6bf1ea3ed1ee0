package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Slots;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;

/**
 * How text is skipped: by a tight loop over white space, and by the general rule only for comments.
 *
 * @param number which skip it is
 * @param spaces the code points that are skipped one by one
 * @param others the chars that begin anything longer
 * @param first the chars that begin either
 * @param glues whether {@code ~} is ever decided while parsing
 * @param yields whether another skip may take its place, before the first item of a {@code %skip}
 */
public record SkipPlan(
    int number,
    CodePointSet spaces,
    CodePointSet others,
    CodePointSet first,
    boolean glues,
    boolean yields) {
  static SkipPlan of(GrammarFacts facts, int number) {
    ProductionId key = ProductionId.skip(number);
    Term once = facts.simplifier.body(key, Output.NOTHING).parts().get(0);
    TermLookahead body = facts.flow.body(key, once);
    CodePointSet spaces = CodePointSet.EMPTY;
    CodePointSet others = CodePointSet.EMPTY;
    for (Term branch : Terms.branches(withoutCalls(facts, once))) {
      boolean isRun =
          branch instanceof Term.Repeat r && r.min() <= 1 && r.separator().equals(Terms.EMPTY);
      CodePointSet one = Simplifier.oneChar(isRun ? branch.parts().get(0) : branch);
      if (one != null && CodeUnits.ignoresPairs(one)) {
        spaces = spaces.union(one);
      } else {
        others = others.union(facts.lexemes.chars(body.first(branch)));
      }
    }
    CodePointSet first = CodeUnits.first(spaces.union(others));
    boolean glues = uses(facts, Term.Effect.GLUE);
    boolean yields = uses(facts, Term.Effect.SKIP_FIRST);
    return spaces.intersects(others)
        ? new SkipPlan(number, CodePointSet.EMPTY, first, first, glues, yields)
        : new SkipPlan(number, spaces, CodeUnits.first(others), first, glues, yields);
  }

  private static boolean uses(GrammarFacts facts, Term.Effect effect) {
    return facts.form.productions().values().stream()
        .anyMatch(p -> Terms.any(p.body(), term -> Terms.is(term, effect)));
  }

  /** The choice that a skipped token is, below the rules that only name it. */
  private static Term withoutCalls(GrammarFacts facts, Term once) {
    Term item = once instanceof Term.Longest longest ? longest.item() : once;
    while (item instanceof Term.Call call
        && !facts.depths.isRecursive(call.key())
        && !(facts.flow.term(call.key()) instanceof Term.Loop)
        && !Slots.areUsedIn(facts.flow.term(call.key()))
        && facts.form.get(call.key()).leaf() == null) {
      item = facts.simplifier.body(call.key(), Output.NOTHING);
    }
    return item;
  }
}
