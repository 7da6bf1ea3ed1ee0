package dev.naur.internal.result;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A parse tree as one array of numbers. Each node comes right after all that is inside it. */
public final class FlatTree {
  // The numbers of a node. FIRST is the index of the first node inside it, or else its own.
  static final int NAME = 0;
  static final int FIRST = 1;
  static final int START = 2;
  static final int END = 3;
  static final int WIDTH = 4;

  /** Set in the name of a node that stands before those of its siblings that lack it. */
  static final int EARLY = Integer.MIN_VALUE;

  public final Source source;
  private final String[] names;
  private final int[] nodes;
  private final int size;
  final NodeImpl root;
  private volatile @Nullable LeafFinder finder;
  private volatile @Nullable Leaves leaves;

  FlatTree(Source source, String[] names, int[] nodes, int size) {
    this.source = source;
    this.names = names;
    this.nodes = nodes;
    this.size = size;
    this.root = new NodeImpl(this, size - 1, null);
  }

  /** The tree of a value that is a node. */
  public static FlatTree of(@Nullable Object node) {
    return ((NodeImpl) requireNonNull(node)).tree;
  }

  /** Tells it how it was parsed, before any user sees it. */
  public void findLeavesBy(LeafFinder origin) {
    finder = origin;
  }

  Leaves leaves() {
    Leaves known = leaves;
    if (known == null) {
      // No lock is held while a user's hand-written rule runs.
      Leaves found = new Leaves(root, requireNonNull(finder));
      synchronized (this) {
        known = leaves != null ? leaves : found;
        leaves = known;
      }
    }
    return known;
  }

  /** How many nodes there are. The last is the root. */
  public int size() {
    return size;
  }

  public String rule(int node) {
    return names[nodes[node * WIDTH + NAME] & ~EARLY];
  }

  public int start(int node) {
    return nodes[node * WIDTH + START];
  }

  public int end(int node) {
    return nodes[node * WIDTH + END];
  }

  public boolean isChildless(int node) {
    return first(node) == node;
  }

  /** The children of a node, in input order. */
  public int[] children(int node) {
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
