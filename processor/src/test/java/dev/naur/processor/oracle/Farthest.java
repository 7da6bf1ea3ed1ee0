package dev.naur.processor.oracle;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The farthest offset at which a reading failed, and what would have let it go on. */
final class Farthest {
  static final String END = "end of input";

  private int offset;
  private final SortedSet<String> expected = new TreeSet<>();

  void fail(int at, Collection<String> wanted) {
    if (at > offset) {
      offset = at;
      expected.clear();
    }
    if (at == offset) {
      expected.addAll(wanted);
    }
  }

  /** Takes over the other's failure if it lies beyond the given offset. */
  void addIfPast(int limit, Farthest other) {
    if (other.offset > limit) {
      fail(other.offset, other.expected);
    }
  }

  int offset() {
    return offset;
  }

  List<String> expected() {
    return List.copyOf(expected);
  }
}
