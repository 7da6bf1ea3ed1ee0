package dev.naur.internal.build;

import dev.naur.Node;
import dev.naur.internal.result.TreeBuilder;
import dev.naur.internal.text.Source;

/** Builds the tree of one reading from its events. Each of its scopes is a rule. */
public final class NodeBuilder extends Scopes {
  private final TreeBuilder tree;

  public NodeBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  @Override
  public void openRules(int count, int offset) {
    push(count, offset, offset, tree.size());
  }

  /** Ends an alternative: all that the rule has made so far becomes the children of a node. */
  public void node(int name, int end) {
    tree.add(name, base(), startBefore(end), end);
  }

  /** The same for a tree that takes names. */
  public void node(String name, int end) {
    tree.add(name, base(), startBefore(end), end);
  }

  @Override
  public void closeRule() {
    top -= WIDTH;
  }

  /** The operand is in place already, as the rule's first child. What came since precedes it. */
  @Override
  public void left() {
    tree.putSiblingsBefore(base());
  }

  public Node finish(Source source) {
    return tree.build(source);
  }
}
