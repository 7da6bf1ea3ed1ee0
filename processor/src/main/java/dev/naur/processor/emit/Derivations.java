package dev.naur.processor.emit;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.processor.emit.compiled.Floors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the right operands whose combinators need not be written out. An operand is its rule with
 * fewer tails, so the runtime can derive it from the rule or a looser operand. But that must agree
 * on which calls count as nesting.
 */
final class Derivations {
  private final NormalForm form;
  private final Map<ProductionId, ProductionId> origins = new HashMap<>();

  Derivations(NormalForm form) {
    this.form = form;
    Floors floors = new Floors(form);
    for (ProductionId rule : form.productions().keySet()) {
      ProductionId written = rule;
      for (ProductionId operand : floors.operands(rule)) {
        int floor = operand.number();
        if (Terms.size(body(written)) <= CombinatorWriter.MAX_SIZE
            && nesting(body(written), floor).equals(nesting(body(operand), floor))) {
          origins.put(operand, written);
        } else {
          written = operand;
        }
      }
    }
  }

  /** The production that an operand is derived from, or null if it is written out. */
  @Nullable ProductionId origin(ProductionId key) {
    return origins.get(key);
  }

  /** All productions but the parts of those that are derived. */
  List<Production> needed() {
    Set<ProductionId> unused = new HashSet<>();
    origins.keySet().forEach(key -> collectParts(key, unused));
    return form.productions().values().stream().filter(p -> !unused.contains(p.key())).toList();
  }

  private void collectParts(ProductionId key, Set<ProductionId> parts) {
    for (Term.Call call : Terms.all(body(key), Term.Call.class)) {
      if (call.key().use() == ProductionId.Use.PART && parts.add(call.key())) {
        collectParts(call.key(), parts);
      }
    }
  }

  /** For each call in the branches from a floor up, whether it continues a list. */
  private List<Boolean> nesting(Term term, int floor) {
    List<Boolean> flags = new ArrayList<>();
    int rank = Floors.rank(term);
    if (term instanceof Term.Call call) {
      return call.key().use() == ProductionId.Use.PART
          ? nesting(body(call.key()), floor)
          : List.of(call.again());
    } else if (rank == 0 || rank >= floor) {
      term.parts().forEach(part -> flags.addAll(nesting(part, floor)));
    }
    return flags;
  }

  private Term body(ProductionId key) {
    return form.get(key).body();
  }
}
