package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.MarkNumbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Drops the marks and flags that no value reads, and numbers the rest from 1 in each production.
 * For an action that takes only the digit:
 *
 * <pre>
 * mark('-') mark([0-9]) .    becomes    '-' mark([0-9]) .
 * </pre>
 */
final class UnreadMarks {
  private final Production production;
  private final MarkNumbers ids;
  private final boolean keepsLabels;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Set<Integer> readAsRule = new HashSet<>();

  private UnreadMarks(Production production, MarkNumbers ids, boolean keepsLabels) {
    this.keepsLabels = keepsLabels;
    this.production = production;
    this.ids = ids;
  }

  /** If it keeps labels, their marks are numbered after those that are read. */
  static NormalForm prune(NormalForm form, MarkNumbers ids, boolean keepsLabels) {
    Map<ProductionId, Production> pruned = new LinkedHashMap<>();
    form.productions()
        .forEach((key, p) -> pruned.put(key, p.with(new UnreadMarks(p, ids, keepsLabels).body())));
    return form.with(pruned);
  }

  private Term body() {
    if (production.valued()) {
      for (Term.Reduce reduce : Terms.all(production.body(), Term.Reduce.class)) {
        keep(reduce.passed(), true);
        if (reduce.value() != null) {
          for (Value value : CaptureSites.all(reduce.value())) {
            keep(reduce.sites().read(value), value instanceof Value.OfRule);
          }
        }
      }
    }
    return prune(production.body());
  }

  private void keep(int id, boolean asRule) {
    if (id != CaptureSites.WHOLE) {
      numbers.putIfAbsent(ids.find(id), numbers.size() + 1);
      if (asRule) {
        readAsRule.add(ids.find(id));
      }
    }
  }

  private int number(int id) {
    return numbers.getOrDefault(ids.find(id), 0);
  }

  private Term prune(Term term) {
    if (term instanceof Term.Mark mark) {
      Term item = prune(mark.item());
      if (item instanceof Term.Call call && readAsRule.contains(ids.find(mark.id()))) {
        item = call.withSilent(false);
      }
      List<String> labels = keepsLabels ? ids.labels(mark.id()) : List.of();
      if (!labels.isEmpty()) {
        keep(mark.id(), false);
      }
      return number(mark.id()) == 0 ? item : new Term.Mark(number(mark.id()), item, labels);
    } else if (term instanceof Term.BranchTaken taken) {
      return number(taken.id()) == 0 ? Terms.EMPTY : new Term.BranchTaken(number(taken.id()));
    } else if (term instanceof Term.Reduce r) {
      Value value = production.valued() ? r.value() : null;
      return new Term.Reduce(
          r.sites().renumbered(this::number), r.node(), value, number(r.passed()));
    }
    return term.map(this::prune);
  }
}
