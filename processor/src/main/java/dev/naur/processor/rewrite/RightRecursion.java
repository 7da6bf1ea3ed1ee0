package dev.naur.processor.rewrite;

import dev.naur.processor.analysis.Components;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Marks the calls by which right recursion writes a list. They do not count as nesting. */
final class RightRecursion {
  private RightRecursion() {}

  static NormalForm mark(NormalForm form) {
    Map<Key, Production> marked = new LinkedHashMap<>(form.productions());
    Map<Key, List<Key>> lastCalls = new HashMap<>();
    marked.forEach((key, production) -> lastCalls.put(key, lastCalls(production)));
    for (List<Key> component : Components.of(marked.keySet(), lastCalls::get)) {
      Set<Key> together = Set.copyOf(component);
      for (Key key : component) {
        if (!Collections.disjoint(together, lastCalls.get(key))) {
          marked.put(key, mark(form.get(key), together));
        }
      }
    }
    return new NormalForm(marked);
  }

  private static Production mark(Production production, Set<Key> recursive) {
    UnaryOperator<Term.Call> mark =
        call ->
            recursive.contains(call.key()) ? new Term.Call(call.key(), call.silent(), true) : call;
    return production.with(atEnd(production.body(), mark));
  }

  private static List<Key> lastCalls(Production production) {
    List<Key> keys = new ArrayList<>();
    atEnd(
        production.body(),
        call -> {
          keys.add(call.key());
          return call;
        });
    return keys;
  }

  /** Changes the calls after which the term reads nothing more. */
  private static Term atEnd(Term term, UnaryOperator<Term.Call> change) {
    if (term instanceof Term.Call call) {
      return change.apply(call);
    } else if (term instanceof Term.Seq seq) {
      List<Term> items = new ArrayList<>(seq.items());
      int last = items.size() - 1;
      while (last >= 0 && Terms.isEnding(items.get(last))) {
        last--;
      }
      if (last >= 0) {
        items.set(last, atEnd(items.get(last), change));
      }
      return new Term.Seq(items);
    }
    boolean open =
        term instanceof Term.Choice
            || term instanceof Term.Loop
            || term instanceof Term.Mark
            || Terms.is(term, Term.Effect.GLUE)
            || Terms.is(term, Term.Effect.NON_EMPTY)
            || (term instanceof Term.Repeat repeat && repeat.max() == 1);
    return open ? term.map(part -> atEnd(part, change)) : term;
  }
}
