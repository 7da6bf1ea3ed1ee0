package dev.naur.processor.rewrite;

import dev.naur.processor.analysis.Components;
import dev.naur.processor.normal.Key;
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
final class Cycles {
  private final Function<Key, List<Set<Key>>> cornersOf;
  private final Map<Key, List<Set<Key>>> corners = new HashMap<>();
  private final Map<Key, Set<Key>> cycles = new HashMap<>();

  /** For each rule, the indirect cycles that it begins with. Each goes by its first rule. */
  private final Map<Key, Set<Key>> reached = new HashMap<>();

  /** Takes a function that gives, for each alternative of a rule, the rules that it begins with. */
  Cycles(Function<Key, List<Set<Key>>> cornersOf) {
    this.cornersOf = cornersOf;
  }

  /** The rules that are left-recursive with this one, itself included; or none. */
  Set<Key> of(Key rule) {
    if (!cycles.containsKey(rule)) {
      explore(rule);
    }
    return cycles.getOrDefault(rule, Set.of());
  }

  private void explore(Key root) {
    Set<Key> fresh = reachable(root, key -> !cycles.containsKey(key));
    for (List<Key> component : Components.of(fresh, this::edges)) {
      Key first = component.get(0);
      boolean cyclic = component.size() > 1 || edges(first).contains(first);
      Set<Key> members = cyclic ? new LinkedHashSet<>(component) : Set.of();
      Set<Key> indirect = new LinkedHashSet<>(component.size() > 1 ? List.of(first) : List.of());
      for (Key member : component) {
        edges(member).forEach(callee -> indirect.addAll(reached(callee)));
      }
      for (Key member : component) {
        cycles.put(member, members);
        reached.put(member, indirect);
      }
    }
  }

  /**
   * If two alternatives of a rule begin with one indirect cycle, as an assignment and a call may,
   * gives the rule with all on the way to that cycle. As one loop they read that beginning once.
   */
  Set<Key> withSharedBeginning(Key rule) {
    Set<Key> own = of(rule);
    Set<Key> seen = new HashSet<>();
    Set<Key> shared = new HashSet<>();
    for (Set<Key> alternative : corners(rule)) {
      Set<Key> here = new HashSet<>();
      for (Key callee : alternative) {
        if (!own.contains(callee)) {
          here.addAll(reached(callee));
        }
      }
      for (Key cycle : here) {
        if (!seen.add(cycle)) {
          shared.add(cycle);
        }
      }
    }
    return shared.isEmpty()
        ? Set.of()
        : reachable(rule, key -> !Collections.disjoint(reached(key), shared));
  }

  private Set<Key> reached(Key rule) {
    return reached.getOrDefault(rule, Set.of());
  }

  private Set<Key> reachable(Key root, Predicate<Key> open) {
    Set<Key> found = new LinkedHashSet<>(List.of(root));
    Deque<Key> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (Key key : edges(pending.poll())) {
        if (open.test(key) && found.add(key)) {
          pending.add(key);
        }
      }
    }
    return found;
  }

  private List<Set<Key>> corners(Key rule) {
    return corners.computeIfAbsent(rule, cornersOf);
  }

  private List<Key> edges(Key rule) {
    List<Key> edges = new ArrayList<>();
    corners(rule).forEach(edges::addAll);
    return edges;
  }
}
