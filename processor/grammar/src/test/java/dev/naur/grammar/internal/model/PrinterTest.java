package dev.naur.grammar.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.internal.text.CodePointSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrinterTest {
  @Test
  void aLongRuleHasOneAlternativeALine() {
    String rule =
        """
        <s> ::= <s> 'a rather long operator' <s> %left 1
              | <s> 'another long operator' <s> %right 2
              | ''""";
    assertEquals(rule, Printer.print(Grammars.of(rule).rule("s")));
    assertEquals("<s> ::= 'a' | 'b'", Printer.print(Grammars.of("s = 'a'\n| 'b'").rule("s")));
  }

  @Test
  void anySetReadsBackAsTheSameClass() {
    int[] awkward = "\0\t !\"#'(-09:<>[\\]^_ax{é\uD800x\uDC00\uDBFF\uDFFF".codePoints().toArray();
    Random random = new Random(1);
    for (int run = 0; run < 5_000; run++) {
      int[] pairs =
          random
              .ints(2 + 2 * random.nextInt(3), 0, awkward.length)
              .map(i -> awkward[i])
              .sorted()
              .toArray();
      for (int i = 0; i < pairs.length; i += 2) {
        pairs[i + 1] = random.nextBoolean() ? pairs[i] : pairs[i + 1];
      }
      CodePointSet set = CodePointSet.ofRanges(pairs);
      String printed = Printer.print(set);
      assertEquals(set, ((Expr.Chars) Grammars.expr(printed)).set(), printed);
    }
  }

  @Test
  void shapesIgnoreLabelsAndSpelling() {
    assertEquals(
        shape("a [ \"x\" ] { b } [0-9] 'Go'i c"), shape("n:<a> 'x'? b* m:([\\d] 'gO'i) '' c"));
    assertNotEquals(shape("'go'i"), shape("'go'"));
    assertNotEquals(shape("a ~ b"), shape("a b"));
    assertNotEquals(shape("(a b)*"), shape("a b*"));
  }

  @Test
  void shapesKeepWhatALabelIsRecalledFor() {
    assertEquals(shape("a:'x' b:'y' $a"), shape("n:'x' 'y' $n"));
    assertNotEquals(shape("a:'x' b:'y' $a"), shape("b:'x' a:'y' $a"));
  }

  @Test
  void shapesKeepSkipsAndLevels() {
    assertNotEquals(shape("%skip(' ', a)"), shape("%skip('', a)"));
    assertNotEquals(shape("%above(1, a)"), shape("%above(2, a)"));
    assertNotEquals(shape("%indent"), shape("%dedent"));
  }

  private static String shape(String text) {
    return Printer.shape(Grammars.expr(text));
  }
}
