package dev.naur.processor.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the derivations of calls that may depend on themselves. Calls that depend on each other are
 * repeated together, from the first of them, until none finds more.
 */
final class FixedPoint<K> {
  private static final int NONE = Integer.MAX_VALUE;

  private final Map<K, List<Match>> finished = new HashMap<>();
  private final Map<K, List<Match>> growing = new HashMap<>();

  /** For each call of the present round, the number of the earliest call that it rests on. */
  private final Map<K, Integer> begun = new HashMap<>();

  /** The calls that have returned, but rest on one that has not. */
  private final List<K> waiting = new ArrayList<>();

  private int calls;
  private int earliest = NONE;
  private int growths;

  boolean isFinished(K call) {
    return finished.containsKey(call);
  }

  /** The derivations of a call, or those known so far if it rests on a call that is under way. */
  List<Match> of(K call, Supplier<List<Match>> derive) {
    if (finished.containsKey(call)) {
      return finished.get(call);
    } else if (begun.containsKey(call)) {
      earliest = Math.min(earliest, begun.get(call));
      return growing.getOrDefault(call, List.of());
    }
    int number = calls++;
    int outer = earliest;
    int first = waiting.size();
    begun.put(call, number);
    List<Match> found;
    int before;
    do {
      List<K> again = waiting.subList(first, waiting.size());
      again.forEach(begun::remove);
      again.clear();
      before = growths;
      earliest = NONE;
      found = derive.get();
      if (earliest != NONE && found.size() > growing.getOrDefault(call, List.of()).size()) {
        growing.put(call, found);
        growths++;
      }
    } while (earliest == number && growths > before);
    if (earliest < number) {
      begun.put(call, earliest);
      waiting.add(call);
      earliest = Math.min(outer, earliest);
      return found;
    }
    List<K> done = waiting.subList(first, waiting.size());
    done.forEach(other -> finished.put(other, growing.getOrDefault(other, List.of())));
    done.clear();
    finished.put(call, found);
    earliest = outer;
    return found;
  }
}
