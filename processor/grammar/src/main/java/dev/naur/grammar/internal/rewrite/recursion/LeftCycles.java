package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds which rules are left-recursive together, looking no further than it is asked to. */
public final class LeftCycles {
  private final Function<ProductionId, List<Set<ProductionId>>> cornersOf;
  private final Map<ProductionId, List<Set<ProductionId>>> corners = new HashMap<>();
  private final Map<ProductionId, Set<ProductionId>> cycles = new HashMap<>();

  /** For each rule, the indirect cycles that it begins with. Each goes by its first rule. */
  private final Map<ProductionId, Set<ProductionId>> reached = new HashMap<>();

  /** Takes a function that gives, for each alternative of a rule, the rules that it begins with. */
  public LeftCycles(Function<ProductionId, List<Set<ProductionId>>> cornersOf) {
    this.cornersOf = cornersOf;
  }

  /** The rules that are left-recursive with this one, itself included; or none. */
  public Set<ProductionId> of(ProductionId rule) {
    if (!cycles.containsKey(rule)) {
      explore(rule);
    }
    return cycles.getOrDefault(rule, Set.of());
  }

  private void explore(ProductionId root) {
    Set<ProductionId> fresh = reachable(root, key -> !cycles.containsKey(key));
    for (List<ProductionId> component : StrongComponents.of(fresh, this::edges)) {
      ProductionId first = component.get(0);
      boolean cyclic = component.size() > 1 || edges(first).contains(first);
      Set<ProductionId> members = cyclic ? new LinkedHashSet<>(component) : Set.of();
      Set<ProductionId> indirect =
          new LinkedHashSet<>(component.size() > 1 ? List.of(first) : List.of());
      for (ProductionId member : component) {
        edges(member).forEach(callee -> indirect.addAll(reached(callee)));
      }
      for (ProductionId member : component) {
        cycles.put(member, members);
        reached.put(member, indirect);
      }
    }
  }

  /**
   * If two alternatives of a rule begin with one indirect cycle, gives the rule with all on the way
   * to that cycle. As one loop they read that beginning once: the {@code a.b(c).d} of {@code stat
   * ::= var '=' exp | call}, where {@code var} and {@code call} begin with each other.
   */
  public Set<ProductionId> withSharedBeginning(ProductionId rule) {
    Set<ProductionId> own = of(rule);
    Set<ProductionId> seen = new HashSet<>();
    Set<ProductionId> shared = new HashSet<>();
    for (Set<ProductionId> alternative : corners(rule)) {
      Set<ProductionId> here = new HashSet<>();
      for (ProductionId callee : alternative) {
        if (!own.contains(callee)) {
          here.addAll(reached(callee));
        }
      }
      for (ProductionId cycle : here) {
        if (!seen.add(cycle)) {
          shared.add(cycle);
        }
      }
    }
    return shared.isEmpty()
        ? Set.of()
        : reachable(rule, key -> !Collections.disjoint(reached(key), shared));
  }

  private Set<ProductionId> reached(ProductionId rule) {
    return reached.getOrDefault(rule, Set.of());
  }

  private Set<ProductionId> reachable(ProductionId root, Predicate<ProductionId> open) {
    Set<ProductionId> found = new LinkedHashSet<>(List.of(root));
    Deque<ProductionId> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (ProductionId key : edges(pending.poll())) {
        if (open.test(key) && found.add(key)) {
          pending.add(key);
        }
      }
    }
    return found;
  }

  private List<Set<ProductionId>> corners(ProductionId rule) {
    return corners.computeIfAbsent(rule, cornersOf);
  }

  private List<ProductionId> edges(ProductionId rule) {
    List<ProductionId> edges = new ArrayList<>();
    corners(rule).forEach(edges::addAll);
    return edges;
  }
}
