package dev.naur.internal.result;

import static dev.naur.internal.result.FlatTree.EARLY;
import static dev.naur.internal.result.FlatTree.END;
import static dev.naur.internal.result.FlatTree.FIRST;
import static dev.naur.internal.result.FlatTree.NAME;
import static dev.naur.internal.result.FlatTree.START;
import static dev.naur.internal.result.FlatTree.WIDTH;

import dev.naur.Node;
import dev.naur.internal.text.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Collects the nodes of one tree, each after its children. Every engine builds with it. */
public final class TreeBuilder {
  private static final int MAX_NODES = (Integer.MAX_VALUE - 8) / WIDTH;

  private final Map<String, Integer> numbers;
  private String[] names;
  private int[] nodes;
  private int size;

  /** Starts a tree whose nodes are added with the names of their rules. */
  public TreeBuilder() {
    this.numbers = new HashMap<>();
    this.names = new String[0];
    this.nodes = new int[0];
  }

  /**
   * Starts a tree whose nodes are added with the numbers of their names.
   *
   * @param names of the rules, which the tree goes on using
   * @param capacity how many nodes to make room for
   */
  public TreeBuilder(String[] names, int capacity) {
    this.numbers = Map.of();
    this.names = names;
    this.nodes = new int[Math.min(capacity, MAX_NODES) * WIDTH];
  }

  /** How many nodes there are, counting those inside others. */
  public int size() {
    return size;
  }

  /** Forgets the nodes that were added since there were so many. */
  public void truncate(int count) {
    size = count;
  }

  /** Adds a node around all that were added since there were {@code first}. */
  public void add(int name, int first, int start, int end) {
    int at = size * WIDTH;
    if (at == nodes.length) {
      grow();
    }
    int[] all = nodes;
    all[at + NAME] = name;
    all[at + FIRST] = first;
    all[at + START] = start;
    all[at + END] = end;
    size++;
  }

  private void grow() {
    if (size == MAX_NODES) {
      throw new OutOfMemoryError("a tree has at most " + MAX_NODES + " nodes");
    }
    nodes = Arrays.copyOf(nodes, (int) Math.min(2L * size + 16, MAX_NODES) * WIDTH);
  }

  /** The same for a rule whose name has no number yet. */
  public void add(String rule, int first, int start, int end) {
    Integer number = numbers.get(rule);
    if (number == null) {
      number = numbers.size();
      numbers.put(rule, number);
      if (number == names.length) {
        names = Arrays.copyOf(names, 2 * number + 8);
      }
      names[number] = rule;
    }
    add(number, first, start, end);
  }

  /**
   * Has all later siblings stand before the node whose subtree begins at {@code first}. In {@code
   * <s> ::= <empty> <s> 'x'}, the left operand is built before {@code <empty>} is.
   */
  public void putSiblingsBefore(int first) {
    for (int i = size - 1; nodes[i * WIDTH + FIRST] > first; i = nodes[i * WIDTH + FIRST] - 1) {
      nodes[i * WIDTH + NAME] |= EARLY;
    }
  }

  /** Returns the node that was added last. Nothing may be added afterwards. */
  public Node build(Source source) {
    int used = size * WIDTH;
    try {
      nodes = nodes.length - used > used / 4 ? Arrays.copyOf(nodes, used) : nodes;
    } catch (OutOfMemoryError e) {
      // The tree is whole, and only keeps its spare room.
    }
    return new FlatTree(source, names, nodes, size).root;
  }
}
