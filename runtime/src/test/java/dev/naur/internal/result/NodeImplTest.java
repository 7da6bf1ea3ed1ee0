package dev.naur.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.naur.Node;
import dev.naur.internal.text.Source;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NodeImplTest {
  private static final Source SOURCE = new Source("  1+2*3", null);

  private static Node node(String rule, int start, int end, Node... children) {
    TreeBuilder tree = new TreeBuilder();
    for (Node child : children) {
      copy(child, tree);
    }
    tree.add(rule, 0, start, end);
    return tree.build(SOURCE);
  }

  private static void copy(Node node, TreeBuilder tree) {
    int first = tree.size();
    node.children().forEach(child -> copy(child, tree));
    tree.add(node.rule(), first, node.span().start(), node.span().end());
  }

  private static List<String> texts(List<Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }

  private static Node sum() {
    return node(
        "sum",
        2,
        7,
        node("term", 2, 3, node("whole-number", 2, 3)),
        node("term", 4, 7, node("whole-number", 4, 5), node("term", 6, 7)));
  }

  @Test
  void aTreeIsDrawn() {
    assertEquals(
        """
        sum '1+2*3'
        +- term '1'
        |  \\- whole-number '1'
        \\- term '2*3'
           +- whole-number '2'
           \\- term '3'\
        """,
        sum().pretty());
  }

  @Test
  void descendantsComeInInputOrderWithoutTheNodeItself() {
    assertEquals(List.of("1", "2*3", "3"), texts(sum().descendants("term")));
    assertEquals(List.of("1", "2"), texts(sum().descendants("wholeNumber")));
    assertEquals(List.of(), sum().descendants("sum"));
  }

  @Test
  void aChildIsDirect() {
    assertEquals(SOURCE.span(2, 3), sum().child("term").orElseThrow().span());
    assertEquals(Optional.empty(), sum().child("whole-number"));
  }

  @Test
  void anExactNameHidesSimilarOnes() {
    Node root = node("s", 2, 5, node("a b", 2, 3), node("A_B", 4, 5));
    assertEquals("2", root.child("A_B").orElseThrow().text());
    assertEquals("1", root.child("ab").orElseThrow().text());
    assertEquals(List.of("2"), texts(root.descendants("A_B")));
    assertEquals(List.of("1", "2"), texts(root.descendants("a-b")));
  }

  @Test
  void emptyNodesBeforeTheirParentMoveToItsStart() {
    Node empty = node("sign", 0, 0, node("none", 0, 0, node("none", 0, 0)));
    Node root = node("s", 2, 3, empty, node("n", 2, 3), node("none", 3, 3));
    assertEquals(
        node(
            "s",
            2,
            3,
            node("sign", 2, 2, node("none", 2, 2, node("none", 2, 2))),
            node("n", 2, 3),
            node("none", 3, 3)),
        root);
    assertEquals(
        List.of(2, 2, 3), root.descendants("none").stream().map(n -> n.span().start()).toList());
    assertEquals(0, empty.children().get(0).span().start());
  }

  @Test
  void childrenCannotBeChanged() {
    Node root = node("s", 2, 3, node("n", 2, 3));
    assertThrows(UnsupportedOperationException.class, () -> root.children().clear());
  }

  @Test
  void treesAreEqualWhereRulesSpansAndShapesAre() {
    assertEquals(sum(), sum());
    assertEquals(sum().hashCode(), sum().hashCode());
    assertNotEquals(node("a", 2, 3), node("b", 2, 3));
    TreeBuilder other = new TreeBuilder();
    other.add("a", 0, 2, 3);
    assertNotEquals(node("a", 2, 3), other.build(new Source("  9", null)));
    assertNotEquals(
        node("a", 2, 2, node("b", 2, 2), node("b", 2, 2, node("b", 2, 2))),
        node("a", 2, 2, node("b", 2, 2, node("b", 2, 2)), node("b", 2, 2)));
  }

  @Test
  void noMethodOverflowsTheStack() {
    Node deep = deep();
    assertEquals(100_000, deep.descendants("e").size());
    assertEquals(2, deep.descendants("e").get(99_999).span().start());
    assertEquals(deep(), deep);
    assertEquals(deep().hashCode(), deep.hashCode());
    assertEquals("s '1'", deep.toString());
    List<String> lines = deep.pretty().lines().toList();
    assertEquals(100_001, lines.size());
    assertEquals(" ".repeat(120) + "[100000] e ''", lines.get(100_000));
  }

  private static Node deep() {
    TreeBuilder tree = new TreeBuilder();
    for (int depth = 0; depth < 100_000; depth++) {
      tree.add("e", 0, 0, 0);
    }
    tree.add("s", 0, 2, 3);
    return tree.build(SOURCE);
  }

  @Test
  void aNodeIsTheSameObjectEachTime() {
    Node sum = sum();
    assertSame(sum.children().get(1), sum.descendants("term").get(1));
    assertSame(sum.child("term").orElseThrow(), sum.children().get(0));
    assertSame(sum.children().get(1).children().get(1), sum.descendants("term").get(2));
  }
}
