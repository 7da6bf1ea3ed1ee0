package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** How deep productions can call each other. */
public final class CallDepths {
  private final Set<ProductionId> recursive = new HashSet<>();
  private final Set<ProductionId> unbounded = new HashSet<>();
  private final Map<ProductionId, List<ProductionId>> calls = new HashMap<>();
  private final Set<ProductionId> calleesFirst = new LinkedHashSet<>();

  public CallDepths(NormalForm form) {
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
        calleesFirst.add(key);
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

  /** The most that nested productions can weigh together, with no recursive one but the first. */
  public int heaviestChain(ToIntFunction<ProductionId> weight) {
    Map<ProductionId, Integer> chains = new HashMap<>();
    int heaviest = 0;
    for (ProductionId key : calleesFirst) {
      int below = 0;
      for (ProductionId callee : calls.getOrDefault(key, List.of())) {
        below = isRecursive(callee) ? below : Math.max(below, chains.getOrDefault(callee, 0));
      }
      int chain = below + weight.applyAsInt(key);
      chains.put(key, chain);
      heaviest = Math.max(heaviest, chain);
    }
    return heaviest;
  }

  /** All productions, each after those that it calls, recursion aside. */
  public Set<ProductionId> calleesFirst() {
    return calleesFirst;
  }
}
