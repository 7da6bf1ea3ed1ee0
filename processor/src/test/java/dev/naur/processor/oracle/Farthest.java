package dev.naur.processor.oracle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The farthest offset at which a reading failed, and what would have let it go on. */
final class Farthest {
  static final String END = "end of input";

  private final TreeMap<Integer, SortedSet<String>> failures = new TreeMap<>();

  /** Those inside tokens and skipped text. They are listed only where no others list anything. */
  private final TreeMap<Integer, SortedSet<String>> inner = new TreeMap<>();

  private final List<Farthest> optional = new ArrayList<>();

  void fail(int at, Collection<String> wanted) {
    failures.computeIfAbsent(at, key -> new TreeSet<>()).addAll(wanted);
  }

  /** Takes over the other's failure if it lies beyond the given offset. */
  void addIfPast(int limit, Farthest other) {
    if (other.offset() > limit) {
      fail(other.offset(), List.of());
      inner.computeIfAbsent(other.offset(), key -> new TreeSet<>()).addAll(other.expected());
    }
  }

  /** A record of failures that the manual lets an error count or leave out. */
  Farthest optional() {
    optional.add(new Farthest());
    return optional.get(optional.size() - 1);
  }

  /** This failure, and what it becomes with each of the {@link #optional} ones. */
  List<Farthest> variants() {
    List<Farthest> variants = new ArrayList<>(List.of(this));
    for (Farthest more : optional) {
      Farthest both = new Farthest();
      for (Farthest one : List.of(this, more)) {
        both.fail(one.offset(), one.expectedAt(one.offset()));
        both.addIfPast(-1, one);
      }
      variants.add(both);
    }
    return variants;
  }

  /** Whether only readings inside a token or skipped text got as far as the offset. */
  boolean isInner() {
    return expectedAt(offset()).isEmpty() && inner.containsKey(offset());
  }

  int offset() {
    return failures.isEmpty() ? 0 : failures.lastKey();
  }

  List<String> expected() {
    List<String> outer = expectedAt(offset());
    return outer.isEmpty() && inner.containsKey(offset())
        ? List.copyOf(inner.get(offset()))
        : outer;
  }

  /** What the readings that failed just there, between tokens, expected. */
  List<String> expectedAt(int offset) {
    return failures.containsKey(offset) ? List.copyOf(failures.get(offset)) : List.of();
  }
}
