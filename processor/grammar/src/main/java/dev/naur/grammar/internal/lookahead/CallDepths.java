package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How deep productions can call each other. */
public final class CallDepths {
  private final Set<ProductionId> recursive = new HashSet<>();
  private final Set<ProductionId> unbounded = new HashSet<>();
  private final Map<ProductionId, Integer> heights = new LinkedHashMap<>();

  public CallDepths(NormalForm form) {
    Map<ProductionId, List<ProductionId>> calls = new HashMap<>();
    for (Production production : form.productions().values()) {
      ProductionId key = production.key();
      Set<ProductionId> callees = new LinkedHashSet<>();
      Terms.all(production.body(), Term.Call.class).forEach(call -> callees.add(call.key()));

      calls.put(key, List.copyOf(callees));
    }
    for (List<ProductionId> component :
        StrongComponents.of(
            form.productions().keySet(), key -> calls.getOrDefault(key, List.of()))) {
      for (ProductionId key : component) {
        List<ProductionId> callees = calls.getOrDefault(key, List.of());
        if (component.size() > 1 || callees.contains(key)) {
          recursive.add(key);
        }
        if (recursive.contains(key) || callees.stream().anyMatch(unbounded::contains)) {
          unbounded.add(key);
        }
        int below =
            callees.stream()
                .filter(callee -> !recursive.contains(callee))
                .mapToInt(callee -> heights.getOrDefault(callee, 0))
                .max()
                .orElse(0);
        heights.put(key, below + 1);
      }
    }
  }

  public boolean isRecursive(ProductionId key) {
    return recursive.contains(key);
  }

  /** Whether it is recursive, or calls something that is. */
  public boolean isUnbounded(ProductionId key) {
    return unbounded.contains(key);
  }

  /** How deep productions can nest without passing a recursive one. */
  public int greatestHeight() {
    return heights.values().stream().mapToInt(height -> height).max().orElse(0);
  }

  /** All productions, each after those that it calls, recursion aside. */
  public Set<ProductionId> calleesFirst() {
    return heights.keySet();
  }
}
