package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/** Dead ends and finished calls. The entries are their own chain, which halves the memory. */
final class MemoTable {
  private @Nullable VisitedState[] buckets = new VisitedState[64];
  private int size;

  @Nullable VisitedState find(VisitedState key) {
    VisitedState found = buckets[key.hash() & (buckets.length - 1)];
    while (found != null && !key.sameAs(found)) {
      found = found.link;
    }
    return found;
  }

  void add(VisitedState visit) {
    if (++size > buckets.length) {
      @Nullable VisitedState[] old = buckets;
      buckets = new VisitedState[old.length * 4];
      for (VisitedState chain : old) {
        while (chain != null) {
          VisitedState rest = chain.link;
          put(chain);
          chain = rest;
        }
      }
    }
    put(visit);
  }

  private void put(VisitedState visit) {
    int index = visit.hash() & (buckets.length - 1);
    visit.link = buckets[index];
    buckets[index] = visit;
  }
}
