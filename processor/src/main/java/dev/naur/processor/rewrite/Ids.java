package dev.naur.processor.rewrite;

import java.util.HashMap;
import java.util.Map;

/** Gives out the numbers of marks and notes, and knows which have been merged into one. */
final class Ids {
  private final Map<Integer, Integer> merged = new HashMap<>();
  private int last;

  int next() {
    return ++last;
  }

  void merge(int kept, int dropped) {
    if (find(kept) != find(dropped)) {
      merged.put(find(dropped), find(kept));
    }
  }

  int find(int id) {
    int found = id;
    while (merged.containsKey(found)) {
      found = merged.get(found);
    }
    return found;
  }
}
