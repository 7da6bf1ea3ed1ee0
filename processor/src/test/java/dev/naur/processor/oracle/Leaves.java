package dev.naur.processor.oracle;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Span;
import java.util.List;
import java.util.Optional;

/** What must hold of the leaves, parents and offsets of any tree. */
final class Leaves {
  private Leaves() {}

  /** The literals and tokens, as {@link Terminal} writes them. */
  static String terminals(Node root) {
    return root.leaves().stream()
        .filter(leaf -> leaf.kind() != Leaf.Kind.SKIPPED)
        .map(
            leaf ->
                "%s %s %s in %s"
                    .formatted(leaf.kind(), leaf.rule(), bounds(leaf.span()), name(leaf.parent())))
        .toList()
        .toString();
  }

  /** Says what is wrong with the tree of a whole input, if anything is. */
  static Optional<String> fault(Node root, String input) {
    if (root.parent().isPresent()) {
      return Optional.of("the root has a parent");
    }
    for (Leaf leaf : root.leaves()) {
      Node holder = root.at(leaf.span().start()).orElse(root);
      if (!leaf.text().isEmpty() && !leaf.parent().equals(holder)) {
        return Optional.of("the leaf " + bounds(leaf.span()) + " is in " + name(leaf.parent()));
      }
    }
    return gap(root, 0, input).or(() -> faultBelow(root));
  }

  private static Optional<String> faultBelow(Node node) {
    Span span = node.span();
    for (int offset = span.start() - 1; offset <= span.end(); offset++) {
      if (!node.at(offset).equals(innermost(node, offset))) {
        return Optional.of(
            name(node) + " has " + node.at(offset).map(Leaves::name) + " at " + offset);
      }
    }
    int end = span.start();
    for (Node child : node.children()) {
      if (!child.parent().equals(Optional.of(node))) {
        return Optional.of(name(child) + " has the parent " + child.parent().map(Leaves::name));
      } else if (child.span().start() < end || child.span().end() > span.end()) {
        return Optional.of(name(child) + " is out of place in " + name(node));
      }
      end = child.span().end();
      Optional<String> fault =
          gap(child, child.span().start(), child.text()).or(() -> faultBelow(child));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** The leaves must follow each other from an offset on, and add up to a text. */
  private static Optional<String> gap(Node node, int start, String text) {
    StringBuilder sum = new StringBuilder();
    boolean fits = true;
    for (Leaf leaf : node.leaves()) {
      fits &= leaf.span().start() == start + sum.length();
      fits &= (leaf.kind() == Leaf.Kind.MISSING) == leaf.text().isEmpty();
      sum.append(leaf.text());
    }
    if (fits && text.contentEquals(sum)) {
      return Optional.empty();
    }
    List<String> shown =
        node.leaves().stream().map(leaf -> leaf.kind() + " " + bounds(leaf.span())).toList();
    return Optional.of("the leaves of " + name(node) + " do not add up: " + shown);
  }

  private static Optional<Node> innermost(Node node, int offset) {
    if (offset < node.span().start() || offset >= node.span().end()) {
      return Optional.empty();
    }
    return node.children().stream()
        .flatMap(child -> innermost(child, offset).stream())
        .findFirst()
        .or(() -> Optional.of(node));
  }

  private static String name(Node node) {
    return node.rule() + " " + bounds(node.span());
  }

  private static String bounds(Span span) {
    return span.start() + " " + span.end();
  }
}
