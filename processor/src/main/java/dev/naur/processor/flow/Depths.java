package dev.naur.processor.flow;

import dev.naur.processor.analysis.Components;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How deep productions can call each other. */
public final class Depths {
  private final Set<Key> recursive = new HashSet<>();
  private final Set<Key> unbounded = new HashSet<>();
  private final Map<Key, Integer> heights = new LinkedHashMap<>();

  public Depths(NormalForm form) {
    Map<Key, List<Key>> calls = new HashMap<>();
    for (Production production : form.productions().values()) {
      Key key = production.key();
      Set<Key> callees = new LinkedHashSet<>();
      Terms.all(production.body(), Term.Call.class).forEach(call -> callees.add(call.key()));
      if (key.use() == Key.Use.OPERAND) {
        // It runs in the method of its whole rule.
        callees.add(key.whole());
      }
      calls.put(key, List.copyOf(callees));
    }
    for (List<Key> component :
        Components.of(form.productions().keySet(), key -> calls.getOrDefault(key, List.of()))) {
      for (Key key : component) {
        List<Key> callees = calls.getOrDefault(key, List.of());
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

  public boolean isRecursive(Key key) {
    return recursive.contains(key);
  }

  /** Whether it is recursive, or calls something that is. */
  public boolean isUnbounded(Key key) {
    return unbounded.contains(key);
  }

  /** How deep productions can nest without passing a recursive one. */
  public int greatestHeight() {
    return heights.values().stream().mapToInt(height -> height).max().orElse(0);
  }

  /** All productions, each after those that it calls, recursion aside. */
  public Set<Key> calleesFirst() {
    return heights.keySet();
  }
}
