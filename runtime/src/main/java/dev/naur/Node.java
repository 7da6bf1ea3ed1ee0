package dev.naur;

import dev.naur.internal.result.NodeImpl;
import java.util.List;
import java.util.Optional;

/**
 * One match of a rule in a parse tree. An entry of type {@code Parser<Node>} gives such a tree and
 * runs no action.
 *
 * <p>Nodes are immutable, and equal where their rules, spans and children are. No method recurses
 * on the Java stack, so a tree may have any depth.
 */
public sealed interface Node permits NodeImpl {
  /** Returns the name of the rule, without angle brackets. */
  String rule();

  /** Returns where the rule matched. */
  Span span();

  /** Returns the text that the rule matched. */
  String text();

  /** Returns the rules matched directly inside this one, in input order. A token has none. */
  List<Node> children();

  /**
   * Returns the first child with exactly this rule name or, failing that, the first whose name is
   * the same ignoring case, {@code -}, {@code _} and spaces.
   */
  Optional<Node> child(String name);

  /**
   * Returns the nodes below this one that have this rule name, in input order and outer before
   * inner. If none has exactly this name, case, {@code -}, {@code _} and spaces are ignored.
   */
  List<Node> descendants(String name);

  /** Returns the node of which this is a child. The root has none. */
  Optional<Node> parent();

  /**
   * Returns the innermost node, this one or below it, whose span holds the char at an offset. There
   * is none if this node's span does not hold it.
   */
  Optional<Node> at(int offset);

  /**
   * Returns all literals, tokens and skipped text in this node, at any depth and in input order.
   * Their texts add up to {@link #text}. Those of the root add up to all that the parse has read,
   * with the skipped text around it.
   *
   * <p>The first call on any node of a tree parses its text again, and the tree keeps the result.
   *
   * @throws IllegalStateException if a {@link Custom} rule no longer matches as it did
   */
  List<Leaf> leaves();

  /**
   * Draws the tree for people to read, a node on each line. Long text is cut, and very deep nodes
   * show their depth as a number.
   *
   * <pre>
   * sum '1+2'
   * +- number '1'
   * \- number '2'
   * </pre>
   */
  String pretty();
}
