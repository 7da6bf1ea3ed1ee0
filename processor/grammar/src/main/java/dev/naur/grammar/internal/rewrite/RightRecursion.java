package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Marks the calls by which right recursion writes a list. They do not count as nesting.
 *
 * <pre>
 * s = 'a' s . | '(' s ')' . | 'b' .    becomes    s = 'a' ^s . | '(' s ')' . | 'b' .
 * </pre>
 */
final class RightRecursion {
  private RightRecursion() {}

  static NormalForm mark(NormalForm form) {
    Map<ProductionId, List<ProductionId>> lastCalls = new LinkedHashMap<>();
    form.targets().forEach(key -> lastCalls.put(key, lastCalls(form.get(key))));
    Map<ProductionId, Production> marked = new LinkedHashMap<>(form.productions());
    for (List<ProductionId> component : StrongComponents.of(lastCalls.keySet(), lastCalls::get)) {
      Set<ProductionId> together = Set.copyOf(component);
      for (ProductionId key : component) {
        if (!Collections.disjoint(together, lastCalls.get(key))) {
          ProductionId owner = key.use() == ProductionId.Use.OPERAND ? key.whole() : key;
          marked.computeIfPresent(owner, (unused, production) -> mark(production, together));
        }
      }
    }
    return form.with(marked);
  }

  private static Production mark(Production production, Set<ProductionId> recursive) {
    UnaryOperator<Term.Call> mark =
        call ->
            recursive.contains(call.target())
                ? new Term.Call(call.key(), call.silent(), true, call.floor())
                : call;
    return production.with(atEnd(production.body(), mark));
  }

  private static List<ProductionId> lastCalls(Production production) {
    List<ProductionId> keys = new ArrayList<>();
    atEnd(
        production.body(),
        call -> {
          keys.add(call.target());
          return call;
        });
    return keys;
  }

  /** Changes the calls after which the term reads nothing more. */
  private static Term atEnd(Term term, UnaryOperator<Term.Call> change) {
    if (term instanceof Term.Call call) {
      return change.apply(call);
    } else if (term instanceof Term.Seq seq) {
      Branch branch = Branch.of(seq);
      return branch.items().isEmpty() ? seq : branch.withLast(atEnd(branch.last(), change)).term();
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
