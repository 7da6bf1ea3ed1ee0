package dev.naur.internal.engine;

import org.jspecify.annotations.Nullable;

/** Dead ends and finished calls. The entries are their own chain, which halves the memory. */
final class Table {
  private @Nullable Visit[] buckets = new Visit[64];
  private int size;

  @Nullable Visit find(Visit key) {
    Visit found = buckets[key.hash() & (buckets.length - 1)];
    while (found != null && !key.sameAs(found)) {
      found = found.link;
    }
    return found;
  }

  void add(Visit visit) {
    if (++size > buckets.length) {
      @Nullable Visit[] old = buckets;
      buckets = new Visit[old.length * 4];
      for (Visit chain : old) {
        while (chain != null) {
          Visit rest = chain.link;
          put(chain);
          chain = rest;
        }
      }
    }
    put(visit);
  }

  private void put(Visit visit) {
    int index = visit.hash() & (buckets.length - 1);
    visit.link = buckets[index];
    buckets[index] = visit;
  }
}
