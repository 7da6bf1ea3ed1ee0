package dev.naur.internal.result;

import dev.naur.internal.text.Source;

/** A parse tree as one array of numbers. Each node comes right after all that is inside it. */
final class FlatTree {
  // The numbers of a node. FIRST is the index of the first node inside it, or else its own.
  static final int NAME = 0;
  static final int FIRST = 1;
  static final int START = 2;
  static final int END = 3;
  static final int WIDTH = 4;

  /** Set in the name of a node that stands before those of its siblings that lack it. */
  static final int EARLY = Integer.MIN_VALUE;

  final Source source;
  private final String[] names;
  private final int[] nodes;

  FlatTree(Source source, String[] names, int[] nodes) {
    this.source = source;
    this.names = names;
    this.nodes = nodes;
  }

  String rule(int node) {
    return names[nodes[node * WIDTH + NAME] & ~EARLY];
  }

  int start(int node) {
    return nodes[node * WIDTH + START];
  }

  int end(int node) {
    return nodes[node * WIDTH + END];
  }

  /** The children of a node, in input order. */
  int[] children(int node) {
    int count = 0;
    int early = 0;
    for (int child = node - 1; child >= first(node); child = first(child) - 1) {
      count++;
      early += isEarly(child) ? 1 : 0;
    }
    int[] children = new int[count];
    for (int child = node - 1; child >= first(node); child = first(child) - 1) {
      children[isEarly(child) ? --early : --count] = child;
    }
    return children;
  }

  private int first(int node) {
    return nodes[node * WIDTH + FIRST];
  }

  private boolean isEarly(int node) {
    return nodes[node * WIDTH + NAME] < 0;
  }
}
