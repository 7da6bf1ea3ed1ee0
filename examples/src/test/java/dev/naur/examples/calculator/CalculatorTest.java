package dev.naur.examples.calculator;

import static dev.naur.examples.Checks.error;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.ParseResult;
import dev.naur.Parser;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CalculatorTest {
  private static final List<Parser<Expr>> ALL =
      List.of(new LevelsParser().expr(), new TextbookParser().expr(), ByHand.expr());

  private static void check(String input, String term, double value) {
    for (Parser<Expr> parser : ALL) {
      Expr tree = parser.parse(input).orElseThrow();
      assertEquals(term, tree.term());
      assertEquals(value, tree.value());
      assertEquals(1, parser.parseAll(input).count());
    }
  }

  @Test
  void precedenceAndGrouping() {
    check(" 6 *4 + 3- 8 *  2", "Minus(Plus(Times(6,4),3),Times(8,2))", 11);
    check("8 / 4 / 2", "Divide(Divide(8,4),2)", 1);
    check("2 ^ 3 ^ 2", "Power(2,Power(3,2))", 512);
    check("-2 ^ 2", "Negate(Power(2,2))", -4);
    check("2 ^ -1 * 4", "Times(Power(2,Negate(1)),4)", 2);
    check("10 - (1.5 - -1) ", "Minus(10,Minus(1.5,Negate(1)))", 7.5);
  }

  @Test
  void drawsTheTree() {
    assertEquals(
        "Plus\n+- Negate\n|  \\- 1\n\\- 2\n", ByHand.expr().parse("-1+2").orElseThrow().draw());
  }

  @Test
  void allThreeAgreeOnAnyText() {
    Random random = new Random(1);
    String signs = "1122 +--*/^()";
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + i % 9, 0, signs.length()).forEach(at -> text.append(signs.charAt(at)));
      List<Object> outcomes = ALL.stream().map(parser -> outcome(parser.parse(text))).toList();
      assertEquals(1, outcomes.stream().distinct().count(), text + " gave " + outcomes);
    }
  }

  private static Object outcome(ParseResult<Expr> result) {
    return result.isSuccess() ? result.orElseThrow() : error(result).offset();
  }
}
