package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Applies {@code ~}. Where a term surely begins with one skip, that is taken away. Else the term is
 * wrapped in {@link Effect#GLUE}.
 *
 * <pre>
 * ~ (skip('a') | skip('b'))    becomes    ('a' | 'b')
 * ~ r                          becomes    glue(r)
 * </pre>
 */
final class Gluing {
  private final Nullability nullable;

  Gluing(Nullability nullable) {
    this.nullable = nullable;
  }

  Term glue(Term term) {
    if (term instanceof Term.Wrap wrap) {
      // What is glued takes no part in a contest either, so skip(contested('a')) becomes 'a'.
      return wrap.effect() == Effect.GLUE ? term : glue(wrap.item());
    } else if (term instanceof Term.Call call) {
      return call.key().context() == ProductionId.Context.SKIPPING
          ? new Term.Wrap(Effect.GLUE, term)
          : term;
    } else if (term instanceof Term.Look look) {
      return new Term.Look(glue(look.item()), look.negated(), ProductionId.NO_SKIP, look.isEnd());
    } else if (term instanceof Term.Seq seq && !seq.items().isEmpty()) {
      List<Term> items = new ArrayList<>(seq.items());
      // In ~ ('a'? 'b') the 'b' comes first in "b", but may follow skipped text in "a b".
      if (nullable.of(items.get(0)) && !items.stream().skip(1).allMatch(Terms::isEnding)) {
        return unlessGlued(term);
      }
      items.set(0, glue(items.get(0)));
      return new Term.Seq(items);
    } else if (term instanceof Term.Repeat repeat && repeat.max() > 1) {
      return unlessGlued(term);
    } else if (term instanceof Term.Except) {
      // Excluded text fails after what is skipped at its start. With the glue only inside, the
      // error for '!' ~ <r> - ' ' on "!   " would stand past all the spaces.
      Term glued = term.map(this::glue);
      boolean maySkip = Terms.any(glued.parts().get(0), part -> Terms.is(part, Effect.GLUE));
      return maySkip ? new Term.Wrap(Effect.GLUE, glued) : glued;
    }
    return term.map(this::glue);
  }

  private Term unlessGlued(Term term) {
    return term.map(this::glue).equals(term) ? term : new Term.Wrap(Effect.GLUE, term);
  }
}
