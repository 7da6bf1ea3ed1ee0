package dev.naur.grammar.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.Parser;
import java.io.Reader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What short random inputs cannot show of backtracking: its bounds, and how far it looks. */
class BacktrackingTest {
  /** With fewer steps than the default, backtracking runs alone. */
  private static Parser<Node> parser(String grammar) {
    return SyntaxErrorsTest.parser(grammar).withLimits(Limits.defaults().withMaxSteps(2_000_000));
  }

  @Test
  void theMemoTellsRememberedTextsApartAndStaysPolynomial() {
    Parser<Node> parser =
        parser("@tokens t\n<s> ::= <t>\n<t> ::= x:'a'+ (('a' | 'aa')+)* '-' $x '.'");
    assertTrue(parser.matches("a".repeat(60) + "-aaa."));
    assertFalse(parser.matches("a".repeat(60) + "-" + "a".repeat(61) + "."));
  }

  @Test
  void nestedSkipsStayPolynomial() {
    Parser<Node> parser =
        parser(
            """
            @skip ' '
            @longestMatch
            <s> ::= '(' %skip('_', <s> ')') | '(' %skip('-', <s> ')') | 'x'
            """);
    assertTrue(parser.matches("(".repeat(60) + "x" + "-)".repeat(60)));
    assertFalse(parser.matches("(".repeat(60) + "x" + ")".repeat(59)));
  }

  @Test
  void aStreamWaitsForALongerTokenAndForRecalledText() {
    Parser<Node> parser =
        parser("@longestMatch\n@tokens t\n<s> ::= '<' | '<<' | <t>\n<t> ::= x:[a-z]+ '=' $x");
    assertEquals(
        List.of("<<", "ab=ab", "<"),
        parser.stream(charByChar("<<ab=ab<")).map(Node::text).toList());
  }

  private static Reader charByChar(String text) {
    return new Reader() {
      private int next;

      @Override
      public int read(char[] buffer, int offset, int length) {
        if (next == text.length()) {
          return -1;
        }
        buffer[offset] = text.charAt(next++);
        return 1;
      }

      @Override
      public void close() {}
    };
  }
}
