package dev.naur.grammar.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
  @Test
  void calleesComeFirstAndMembersKeepTheirOrder() {
    Map<String, List<String>> edges =
        Map.of(
            "a",
            List.of("c", "unknown"),
            "b",
            List.of("c", "d"),
            "c",
            List.of("b"),
            "d",
            List.of());
    assertEquals(
        List.of(List.of("d"), List.of("b", "c"), List.of("a")),
        StrongComponents.of(List.of("a", "b", "c", "d"), edges::get));
  }

  @Test
  void agreesWithTheTransitiveClosure() {
    Random random = new Random(1);
    List<Integer> nodes = IntStream.range(0, 8).boxed().toList();
    for (int run = 0; run < 300; run++) {
      List<List<Integer>> edges =
          nodes.stream()
              .map(n -> random.ints(random.nextInt(3), 0, nodes.size()).boxed().toList())
              .toList();
      List<List<Integer>> components = StrongComponents.of(nodes, edges::get);
      Map<Integer, Integer> position = new HashMap<>();
      components.forEach(c -> c.forEach(node -> position.put(node, components.indexOf(c))));
      for (int a : nodes) {
        for (int b : nodes) {
          boolean forth = reaches(a, b, edges, new HashSet<>());
          boolean back = reaches(b, a, edges, new HashSet<>());
          assertEquals(forth && back, position.get(a).equals(position.get(b)), edges::toString);
          assertTrue(!forth || position.get(b) <= position.get(a), edges::toString);
        }
      }
    }
  }

  private static boolean reaches(int from, int to, List<List<Integer>> edges, Set<Integer> seen) {
    return from == to
        || (seen.add(from)
            && edges.get(from).stream().anyMatch(next -> reaches(next, to, edges, seen)));
  }
}
