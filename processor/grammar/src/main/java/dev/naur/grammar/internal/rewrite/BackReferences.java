package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.MarkNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Remembers the text of each label that a {@code $label} reads. That is done after merging, so that
 * a label does not set an item apart from its neighbours. Only inside a group has the lowering done
 * it.
 *
 * <pre>
 * n:'='* '[' $n    becomes    remember1(('='){0,}) '[' $1
 * </pre>
 */
final class BackReferences {
  private final MarkNumbers ids;
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private BackReferences(MarkNumbers ids) {
    this.ids = ids;
  }

  static Production resolve(Production production, MarkNumbers ids) {
    BackReferences references = new BackReferences(ids);
    for (Term.Recall recall : Terms.all(production.body(), Term.Recall.class)) {
      references.numbers.putIfAbsent(recall.slot(), references.numbers.size() + 1);
    }
    return references.numbers.isEmpty()
        ? production
        : production.with(references.resolve(production.body()));
  }

  private Term resolve(Term term) {
    if (term instanceof Term.Recall recall) {
      return new Term.Recall(numbers.getOrDefault(recall.slot(), 0));
    } else if (term instanceof Term.Wrap wrap && wrap.effect() == Effect.REMEMBER) {
      Integer number = numbers.get(wrap.number());
      return number == null
          ? resolve(wrap.item())
          : new Term.Wrap(Effect.REMEMBER, resolve(wrap.item()), number);
    } else if (term instanceof Term.Mark mark) {
      Term item = resolve(mark.item());
      for (int slot : ids.slots(mark.id())) {
        Integer number = numbers.get(slot);
        item = number == null ? item : new Term.Wrap(Effect.REMEMBER, item, number);
      }
      return new Term.Mark(mark.id(), item);
    }
    return term instanceof Term.Loop loop ? loop.map(this::forgetting) : term.map(this::resolve);
  }

  /** In {@code t ::= t (q:'a')? $q | 'b'}, a tail must not see the label of the tail before it. */
  private Term forgetting(Term state) {
    List<Term> resets = new ArrayList<>();
    for (int slot = 1; slot <= numbers.size(); slot++) {
      resets.add(new Term.Wrap(Effect.REMEMBER, Terms.EMPTY, slot));
    }
    return afterLeft(resolve(state), Terms.seq(resets));
  }

  private static Term afterLeft(Term term, Term resets) {
    return Terms.unmarked(term) == Term.Signal.LEFT
        ? Terms.seq(term, resets)
        : term.map(part -> afterLeft(part, resets));
  }
}
