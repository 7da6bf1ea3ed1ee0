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
