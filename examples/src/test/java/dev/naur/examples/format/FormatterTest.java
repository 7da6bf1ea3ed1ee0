package dev.naur.examples.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.examples.script.ScriptParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FormatterTest {
  private static final Parser<Node> TREE = new ScriptParser().tree();

  private static String format(String text) {
    return Formatter.format(TREE.parse(text).orElseThrow());
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("samples", name)).replace("\r\n", "\n");
  }

  @Test
  void theUntidySample() throws IOException {
    assertEquals(
        """
        // Euclid's algorithm.
        fun gcd(a, b) {
          while (b != 0) {
            let rest = a % b;
            a = b;
            b = rest; /* The pair shrinks. */
          }
          return a;
        }

        if (gcd(84, -36) > 0) print "gcd ${ gcd(84, 36) }";
        else { // The sign is that of the last remainder.
          print -gcd(84, -36);
        }
        """,
        format(sample("untidy.script")));
  }

  @Test
  void aTidyTextStaysAsItIs() throws IOException {
    for (String tidy :
        List.of(
            sample("primes.script"),
            "",
            "// Only a comment.\n",
            "if (a) {} else if (!b) f(1)(2);\n",
            "print 1 + // One.\n  (2 - -3) /* Five. */;\n",
            "/* A. */ let a = 1;\n{\n  // B.\n}\n")) {
      assertEquals(tidy, format(tidy));
    }
  }

  @Test
  void commentsAnywhereAreKeptAndASecondRunChangesNothing() throws IOException {
    List<String> gaps = List.of(" ", " ", "\n", "\n\n\n", " /* a */ ", " // b\n", "\n/* c\n*/\n");
    List<String> code = solid(format(sample("primes.script").replaceAll("\"[^\"]*\"", "0")));
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      for (String piece : code) {
        text.append(piece).append(piece.startsWith("//") ? "\n" : "");
        text.append(gaps.get(random.nextInt(gaps.size())));
      }
      String formatted = format(text.toString());
      assertEquals(solid(text.toString()), solid(formatted));
      assertEquals(formatted, format(formatted));
    }
  }

  /** The texts of all leaves but blanks. */
  private static List<String> solid(String text) {
    return TREE.parse(text).orElseThrow().leaves().stream()
        .map(Leaf::text)
        .filter(leaf -> !leaf.isBlank())
        .toList();
  }
}
