package dev.naur.bench.antlr;

import java.util.List;

/**
 * What a parser makes of an input.
 *
 * @param tree the nodes in preorder, each as its depth, name and span; none after a refusal
 * @param error why the input was refused
 */
record Answer(boolean accepted, List<Line> tree, String error) {
  /** A node. One that has matched no text has the span 0 to 0, since ANTLR gives it no place. */
  record Line(int depth, String name, int start, int end) {
    static Line of(int depth, String name, int start, int end) {
      return end > start ? new Line(depth, name, start, end) : new Line(depth, name, 0, 0);
    }

    @Override
    public String toString() {
      return "%s %d-%d at depth %d".formatted(name, start, end, depth);
    }
  }

  /** The digest of every refusal. */
  static final long REFUSED = 0;

  static Answer of(List<Line> tree) {
    return new Answer(true, tree, "");
  }

  static Answer refusal(String error) {
    return new Answer(false, List.of(), error);
  }

  /** Stands for the verdict and the tree in the cache. */
  long digest() {
    long digest = 0;
    for (Line line : tree) {
      for (int part : new int[] {line.depth, line.name.hashCode(), line.start, line.end}) {
        digest = Long.rotateLeft((digest + part) * 0x9E3779B97F4A7C15L, 29);
      }
    }
    return accepted ? digest | 1 : REFUSED;
  }
}
