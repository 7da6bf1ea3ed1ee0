package dev.naur.examples;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.examples.python.PythonParser;
import dev.naur.examples.script.ScriptParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever is done to a sample, the leaves of its tree add up to it. */
class LeavesPropertyTest {
  private static final int ROUNDS = Integer.getInteger("naur.rounds", 60);

  @Test
  void script() throws IOException {
    checkEdits(new ScriptParser().tree(), "primes.script");
  }

  @Test
  void python() throws IOException {
    checkEdits(new PythonParser().module(), "primes.py");
  }

  /** Each round moves, drops or repeats up to three short pieces of the text. */
  private static void checkEdits(Parser<Node> parser, String sample) throws IOException {
    String clean = Files.readString(Path.of("samples", sample));
    int repaired = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder text = new StringBuilder(clean);
      for (int edit = 0; edit < seed % 4; edit++) {
        int at = random.nextInt(text.length() - 4);
        int from = random.nextInt(clean.length() - 4);
        text.replace(at, at + random.nextInt(4), clean.substring(from, from + random.nextInt(4)));
      }
      Recovery<Node> recovery = parser.recover(text);
      Node root = recovery.value().orElseThrow();
      assertEquals(text.toString(), textOf(root.leaves()));
      assertEquals(
          !recovery.errors().isEmpty(),
          root.leaves().stream().anyMatch(LeavesPropertyTest::isRepair),
          text.toString());
      root.children().forEach(child -> check(child, root, text.toString()));
      checkPlaces(root, text.toString());
      repaired += recovery.errors().isEmpty() ? 0 : 1;
    }
    assertTrue(repaired > ROUNDS / 4);
  }

  private static boolean isRepair(Leaf leaf) {
    return leaf.kind() == Leaf.Kind.MISSING || leaf.kind() == Leaf.Kind.UNEXPECTED;
  }

  private static void check(Node node, Node parent, String text) {
    assertSame(parent, node.parent().orElseThrow());
    assertTrue(parent.span().start() <= node.span().start(), text);
    assertTrue(node.span().end() <= parent.span().end(), text);
    assertEquals(node.text(), textOf(node.leaves()), () -> node + " in\n" + text);
    node.children().forEach(child -> check(child, node, text));
  }

  private static void checkPlaces(Node root, String text) {
    int offset = 0;
    for (Leaf leaf : root.leaves()) {
      assertEquals(offset, leaf.span().start());
      assertEquals(leaf.kind() == Leaf.Kind.MISSING, leaf.text().isEmpty());
      if (!leaf.text().isEmpty()) {
        assertSame(root.at(offset).orElse(root), leaf.parent(), () -> leaf + " in\n" + text);
      }
      offset = leaf.span().end();
    }
  }

  private static String textOf(List<Leaf> leaves) {
    return leaves.stream().map(Leaf::text).collect(joining());
  }
}
