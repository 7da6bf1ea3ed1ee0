package dev.naur.processor.flow;

import dev.naur.processor.analysis.Components;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
    form.productions()
        .forEach(
            (key, p) ->
                calls.put(
                    key,
                    Terms.all(p.body(), Term.Call.class).stream()
                        .map(Term.Call::key)
                        .distinct()
                        .toList()));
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

  /** How deep it can nest without passing a recursive production, itself counted. */
  public int height(Key key) {
    return heights.getOrDefault(key, 0);
  }

  public int greatestHeight() {
    return heights.values().stream().mapToInt(height -> height).max().orElse(0);
  }

  /** All productions, each after those that it calls, recursion aside. */
  public Set<Key> calleesFirst() {
    return heights.keySet();
  }
}
