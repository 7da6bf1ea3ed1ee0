package dev.naur.internal.result;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A view of one node of a {@link FlatTree}, made when it is first asked for. Every walk keeps its
 * stack on the heap.
 */
public final class NodeImpl implements Node {
  /** A drawing indents no further, or its size would be the square of the depth. */
  private static final int MAX_INDENT = 40;

  final FlatTree tree;
  final int index;
  final int start;
  private final @Nullable NodeImpl parent;
  private volatile @Nullable List<Node> children;

  /** An empty node that matched before skipped text, and so before its parent, moves up to that. */
  NodeImpl(FlatTree tree, int index, @Nullable NodeImpl parent) {
    int own = tree.start(index);
    this.tree = tree;
    this.index = index;
    this.start = parent != null && own == tree.end(index) ? Math.max(own, parent.start) : own;
    this.parent = parent;
  }

  int end() {
    return Math.max(start, tree.end(index));
  }

  /** The start of {@link #span}. It differs from {@link #start} after a marker or a repair. */
  int userStart() {
    return isMovable() ? placeOfEmpty() : startOfText();
  }

  /** A marker stands for the next token, but in {@code %indent <r>} a rule may read the blanks. */
  private int startOfText() {
    Source source = tree.source;
    int first = source.startOf(start);
    for (int node = index; node >= 0 && source.markerAt(tree.start(node)) != null; ) {
      node = firstChildWithText(node);
      first = node < 0 ? first : Math.min(first, source.startOf(tree.start(node)));
    }
    return first;
  }

  /** Its index, or -1. */
  private int firstChildWithText(int node) {
    for (int child : tree.children(node)) {
      if (tree.source.endOf(tree.start(child)) < tree.source.endOf(tree.end(child))) {
        return child;
      }
    }
    return -1;
  }

  int userEnd() {
    return isMovable() ? placeOfEmpty() : tree.source.endOf(end());
  }

  /** Whether the text was edited, and this node holds none of the user's. */
  private boolean isMovable() {
    Source source = tree.source;
    return !source.equals(source.original()) && source.startOf(start) >= source.endOf(end());
  }

  /** It stands after the token before it, unless its parent begins later, after deleted text. */
  private int placeOfEmpty() {
    NodeImpl empty = this;
    while (empty.parent != null && empty.parent.isMovable()) {
      empty = empty.parent;
    }
    int place = tree.source.endOf(empty.end());
    return empty.parent == null ? place : Math.max(place, empty.parent.userStart());
  }

  @Override
  public String rule() {
    return tree.rule(index);
  }

  @Override
  public Span span() {
    return tree.source.original().span(userStart(), userEnd());
  }

  @Override
  public String text() {
    return tree.source.original().text(userStart(), userEnd());
  }

  @Override
  public List<Node> children() {
    List<Node> known = children;
    return known != null ? known : makeChildren();
  }

  private List<Node> makeChildren() {
    int[] indices = tree.children(index);
    Node[] made = new Node[indices.length];
    for (int i = 0; i < made.length; i++) {
      made[i] = new NodeImpl(tree, indices[i], this);
    }
    // Users keep nodes in identity maps, so threads that race must agree on one list.
    synchronized (tree) {
      List<Node> known = children;
      if (known == null) {
        known = Collections.unmodifiableList(Arrays.asList(made));
        children = known;
      }
      return known;
    }
  }

  @Override
  public Optional<Node> child(String name) {
    List<Node> found = named(name, children());
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  @Override
  public List<Node> descendants(String name) {
    return Collections.unmodifiableList(named(name, below()));
  }

  @Override
  public Optional<Node> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public Optional<Node> at(int offset) {
    NodeImpl found = null;
    NodeImpl node = this;
    while (node != null && node.userStart() <= offset && offset < node.userEnd()) {
      found = node;
      node = node.firstChildPast(offset);
    }
    return Optional.ofNullable(found);
  }

  private @Nullable NodeImpl firstChildPast(int offset) {
    List<Node> all = children();
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (((NodeImpl) all.get(middle)).userEnd() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < all.size() ? (NodeImpl) all.get(low) : null;
  }

  @Override
  public List<Leaf> leaves() {
    return tree.leaves().of(this);
  }

  /** Returns all nodes below this one, each before its children. */
  private List<Node> below() {
    List<Node> all = new ArrayList<>();
    ArrayDeque<Node> pending = new ArrayDeque<>();
    for (Node node = this; node != null; node = pending.poll()) {
      all.add(node);
      List<Node> next = node.children();
      for (int i = next.size() - 1; i >= 0; i--) {
        pending.push(next.get(i));
      }
    }
    return all.subList(1, all.size());
  }

  private static List<Node> named(String name, List<Node> nodes) {
    List<Node> found = new ArrayList<>();
    for (Node node : nodes) {
      if (name.equals(node.rule())) {
        found.add(node);
      }
    }
    if (found.isEmpty()) {
      String key = loose(name);
      for (Node node : nodes) {
        if (key.equalsIgnoreCase(loose(node.rule()))) {
          found.add(node);
        }
      }
    }
    return found;
  }

  private static String loose(String name) {
    return name.replace("-", "").replace("_", "").replace(" ", "");
  }

  @Override
  public String pretty() {
    StringBuilder out = new StringBuilder(toString());
    StringBuilder indent = new StringBuilder();
    ArrayDeque<Iterator<Node>> path = new ArrayDeque<>();
    path.push(children().iterator());
    while (!path.isEmpty()) {
      Iterator<Node> siblings = path.element();
      if (!siblings.hasNext()) {
        path.pop();
        continue;
      }
      NodeImpl node = (NodeImpl) siblings.next();
      int depth = path.size();
      indent.setLength(3 * Math.min(depth - 1, MAX_INDENT));
      out.append('\n').append(indent);
      if (depth > MAX_INDENT) {
        out.append('[').append(depth).append("] ");
      } else {
        out.append(siblings.hasNext() ? "+- " : "\\- ");
        indent.append(siblings.hasNext() ? "|  " : "   ");
      }
      out.append(node);
      path.push(node.children().iterator());
    }
    return out.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The text of the root covers that of every node below it.
    if (!(other instanceof NodeImpl node && isLike(node) && span().equals(node.span()))) {
      return false;
    }
    List<Node> ours = below();
    List<Node> theirs = node.below();
    for (int i = 0; i < ours.size(); i++) {
      if (!((NodeImpl) ours.get(i)).isLike((NodeImpl) theirs.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isLike(NodeImpl other) {
    return userStart() == other.userStart()
        && userEnd() == other.userEnd()
        && children().size() == other.children().size()
        && rule().equals(other.rule());
  }

  @Override
  public int hashCode() {
    int hash = 31 * rule().hashCode() + span().hashCode();
    for (Node node : below()) {
      hash = 31 * (31 * hash + node.rule().hashCode()) + ((NodeImpl) node).userEnd();
    }
    return hash;
  }

  @Override
  public String toString() {
    return rule() + " " + Escapes.quoteShort(tree.source.original().text(), userStart(), userEnd());
  }
}
