package dev.naur.grammar.internal.analysis;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The rules of a grammar, joined by some of their references. Undefined names are left out. */
public final class RuleGraph {
  private final Map<String, List<Expr.Ref>> edges = new LinkedHashMap<>();
  private final Map<String, List<String>> targets = new HashMap<>();
  private final Map<String, Integer> componentOf = new HashMap<>();
  private final List<List<String>> components;

  /** The graph of the references that {@code refs} picks from the body of each alternative. */
  public RuleGraph(Grammar grammar, Function<Expr, List<Expr.Ref>> refs) {
    for (Rule rule : grammar.rules().values()) {
      List<Expr.Ref> defined = new ArrayList<>();
      List<String> names = new ArrayList<>();
      for (Alternative alternative : rule.alternatives()) {
        for (Expr.Ref ref : refs.apply(alternative.body())) {
          if (grammar.rules().containsKey(ref.name())) {
            defined.add(ref);
            names.add(ref.name());
          }
        }
      }
      edges.put(rule.name(), defined);
      targets.put(rule.name(), names);
    }
    components = StrongComponents.of(edges.keySet(), this::targets);
    for (int i = 0; i < components.size(); i++) {
      for (String rule : components.get(i)) {
        componentOf.put(rule, i);
      }
    }
  }

  /** The graph of all references. */
  public static RuleGraph uses(Grammar grammar) {
    return new RuleGraph(grammar, Exprs::refs);
  }

  /** The references that lead out of a rule. */
  public List<Expr.Ref> edges(String rule) {
    return edges.getOrDefault(rule, List.of());
  }

  /** The groups of rules that lead to each other, callees first. */
  public List<List<String>> components() {
    return components;
  }

  /** Whether these are the same rule, or each leads to the other. */
  public boolean together(String rule, String other) {
    return Objects.equals(componentOf.get(rule), componentOf.get(other));
  }

  /** The rules that the roots lead to, themselves included, through rules that are {@code open}. */
  public Set<String> reachable(Collection<String> roots, Predicate<String> open) {
    Set<String> reached = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      String rule = pending.remove();
      if (edges.containsKey(rule) && open.test(rule) && reached.add(rule)) {
        pending.addAll(targets(rule));
      }
    }
    return reached;
  }

  /**
   * A shortest cycle that begins by going from {@code rule} to {@code next}, with both its ends.
   */
  public List<String> cycle(String rule, String next) {
    Map<String, String> cameFrom = new HashMap<>(Map.of(next, next));
    Deque<String> pending = new ArrayDeque<>(List.of(next));
    while (!cameFrom.containsKey(rule)) {
      String from = pending.remove();
      for (String to : targets(from)) {
        if (together(rule, to) && cameFrom.putIfAbsent(to, from) == null) {
          pending.add(to);
        }
      }
    }
    List<String> cycle = new ArrayList<>();
    for (String at = rule; !at.equals(next); at = cameFrom.getOrDefault(at, next)) {
      cycle.add(at);
    }
    cycle.add(next);
    cycle.add(rule);
    Collections.reverse(cycle);
    return cycle;
  }

  private List<String> targets(String rule) {
    return targets.getOrDefault(rule, List.of());
  }
}
