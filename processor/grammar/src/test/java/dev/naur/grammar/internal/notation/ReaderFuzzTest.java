package dev.naur.grammar.internal.notation;

import dev.naur.grammar.internal.model.Printer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReaderFuzzTest {
  private static final int RUNS = Integer.getInteger("naur.fuzz.runs", 3_000);
  private static final int[] CHARACTERS =
      "<>()[]{}|&!~-+*?.,;:=%$#@`…\\/'\"^_ \t\r\n019aisxup\u0000é“🚀\uFEFF\uD800"
          .codePoints()
          .toArray();

  @Test
  void mutatedTextGivesOnlyDiagnostics() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (String table :
        List.of(
            "bnf.txt",
            "shapes.txt",
            "slips.txt",
            "abnf.txt",
            "errors.txt",
            "warnings.txt",
            "w3c.txt",
            "ebnf.txt",
            "directives.txt",
            "foreign.txt")) {
      Table.rows(table).forEach(row -> seeds.add(row.text()));
    }
    fuzz(seeds, RUNS);
  }

  @Test
  void mutatedAntlrGrammarGivesOnlyDiagnostics() throws IOException {
    fuzz(AntlrTest.sections().stream().map(AntlrTest::grammar).toList(), RUNS / 3);
  }

  private static void fuzz(List<String> seeds, int runs) {
    Random random = new Random(1);
    for (int run = 0; run < runs; run++) {
      StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        mutate(text, seeds.get(random.nextInt(seeds.size())), random);
      }
      try {
        ReaderFuzzer.check(text.toString());
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("for the text " + Printer.quote(text.toString()), e);
      }
    }
  }

  private static void mutate(StringBuilder text, String other, Random random) {
    int at = random.nextInt(text.length() + 1);
    int from = random.nextInt(other.length());
    String character = Character.toString(CHARACTERS[random.nextInt(CHARACTERS.length)]);
    switch (random.nextInt(5)) {
      case 0 -> text.insert(at, character);
      case 1 -> text.replace(at, at + 1, character);
      case 2 -> text.delete(at, at + 1 + random.nextInt(4));
      case 3 -> text.setLength(at);
      default -> text.insert(at, other, from, Math.min(other.length(), from + random.nextInt(20)));
    }
  }
}
