package dev.naur.internal.result;

import dev.naur.Node;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of a parse tree. Every walk keeps its stack on the heap. */
public final class NodeImpl implements Node {
  /** A drawing indents no further, or its size would be the square of the depth. */
  private static final int MAX_INDENT = 40;

  private final String rule;
  private final Source source;
  private final int start;
  private final int end;
  private final List<Node> children;

  private NodeImpl(String rule, Source source, int start, int end, List<Node> children) {
    this.rule = rule;
    this.source = source;
    this.start = start;
    this.end = end;
    this.children = children;
  }

  /**
   * Returns a node that keeps the list of children, which must not change afterwards. An empty
   * child that matched before skipped text, and so before {@code start}, is moved to {@code start}.
   */
  public static Node of(String rule, Source source, int start, int end, List<Node> children) {
    return new NodeImpl(rule, source, start, end, movedUpTo(start, children));
  }

  private static List<Node> movedUpTo(int start, List<Node> nodes) {
    List<Node> moved = null;
    for (int i = 0; i < nodes.size(); i++) {
      NodeImpl node = (NodeImpl) nodes.get(i);
      if (node.start < start && node.start == node.end) {
        if (moved == null) {
          moved = new ArrayList<>(nodes);
        }
        moved.set(i, new NodeImpl(node.rule, node.source, start, start, node.children));
      }
    }
    return moved == null ? nodes : moved;
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public Span span() {
    return source.span(start, end);
  }

  @Override
  public String text() {
    return source.text().substring(start, end);
  }

  @Override
  public List<Node> children() {
    // The subtree of a moved node follows it here, a level at a time.
    return Collections.unmodifiableList(start == end ? movedUpTo(start, children) : children);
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
    path.push(children.iterator());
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
      path.push(node.children.iterator());
    }
    return out.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The text of the root covers that of every node below it.
    if (!(other instanceof NodeImpl tree && isLike(tree) && span().equals(tree.span()))) {
      return false;
    }
    List<Node> ours = below();
    List<Node> theirs = tree.below();
    for (int i = 0; i < ours.size(); i++) {
      if (!((NodeImpl) ours.get(i)).isLike((NodeImpl) theirs.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isLike(NodeImpl other) {
    return start == other.start
        && end == other.end
        && children.size() == other.children.size()
        && rule.equals(other.rule);
  }

  @Override
  public int hashCode() {
    int hash = 31 * rule.hashCode() + span().hashCode();
    for (Node node : below()) {
      hash = 31 * (31 * hash + node.rule().hashCode()) + ((NodeImpl) node).end;
    }
    return hash;
  }

  @Override
  public String toString() {
    return rule + " " + Escapes.quoteShort(source.text(), start, end);
  }
}
