package dev.naur.processor.oracle;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import dev.naur.processor.oracle.Reference.SyntaxError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Neighbours that are written alike but run differently still count as one. Each grammar is tried
 * with them in both orders, on the engine and compiled.
 */
class NeighboursTest {
  private static final String IF = "'if' <s> %prec 2";
  private static final String IF_ELSE = "'if' <s> 'else' <s> %prec 2";

  enum Case {
    LOOSER_INFIX(IF, IF_ELSE, "<s> '=' <s> %right 1 | <s> '+' <s> %left 3"),
    LOOSER_PREFIX(IF, IF_ELSE, "'let' <s> %prec 1 | <s> '+' <s> %left 3"),
    LOOSER_BOTH(IF, IF_ELSE, "'let' <s> %prec 1 | <s> '=' <s> %right 1"),
    ELSE_IS_AN_OPERATOR(IF, "'if' <s> '+' '!'", "'let' <s> %prec 1 | <s> '+' <s> %left 3"),
    LIKE("<s> '~' <s> %nonassoc 2", "<s> '~' <s> '/' <s> %nonassoc 2", "<s> '&' <s> %left 1"),
    TWO_LEVELS("<s> '?' <s> %right 1", "<s> '?' <s> ':' <s> %right 2", "<s> '+' <s> %left 3"),
    NO_LEVELS("<s> '?' <s>", "<s> '?' <s> ':' <s>", "'y'"),
    BESIDE_ANOTHER_LEVEL(
        "<s> '?' <s> '!' %prec 1 | <s> '?' <s> %left 2", "<s> '?' <s> ':' %prec 2", "'y'"),
    TILDE_AFTER_A_GROUP("('a' | 'a' '?')", "('a' | 'a' '?') ~ '!'", "'y'"),
    POSTFIX("<s> '%' %prec 3 | <s> '%' '!' %prec 3", "<s> '%' <s> %left 2", "'-' <s> %prec 4"),
    TILDE("'a' | 'a' ~ '!'", "'a' '?'", "'y'"),
    CHAIN(
        IntStream.rangeClosed(1, 12)
            .mapToObj(n -> "'!' <s> ".repeat(n) + "%prec 2")
            .collect(joining("|")),
        "'-' <s> %prec 2",
        "<s> '+' <s> %left 1");

    private final String written;
    private final String swapped;

    Case(String one, String other, String rest) {
      String rule = "<s> ::= %s | %s | %s | 'x'";
      this.written = rule.formatted(one, other, rest);
      this.swapped = rule.formatted(other, one, rest);
    }

    List<String> orders() {
      return List.of(written, swapped);
    }
  }

  private static Batch engine;
  private static Batch compiled;

  @BeforeAll
  static void compile() {
    String source =
        """
        @Grammar @Skip("' '") @Rule(%s) @SuppressWarnings("naur:ambiguous")
        public interface %s { Parser<Node> s(); }
        """;
    Map<String, String> sources = new HashMap<>();
    for (Case c : Case.values()) {
      for (int i = 0; i < c.orders().size(); i++) {
        sources.put(c.name() + i, source.formatted(Source.quote(c.orders().get(i)), c.name() + i));
      }
    }
    engine = new Batch(sources, false);
    compiled = new Batch(sources, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOOSER_INFIX        | if if x else x      | (if (if x else x))
          LOOSER_INFIX        | if x = x            | ((if x) = x)
          LOOSER_INFIX        | if x = x else x     | (if (x = x) else x)
          LOOSER_INFIX        | if x = if x else x  | ((if x) = (if x else x))
          LOOSER_INFIX        | if if x = x else x  | (if (if (x = x) else x))
          LOOSER_PREFIX       | if let if x else x  | (if (let (if x else x)))
          LOOSER_BOTH         | if let if x = x else x | (if (let ((if x) = x)) else x)
          ELSE_IS_AN_OPERATOR | if x + x + !        | (if (x + x) + !)
          LIKE                | x ~ x & x / x       | (x ~ (x & x) / x)
          LIKE                | x ~ x & x ~ x / x   | ((x ~ x) & (x ~ x / x))
          CHAIN               | ! x ! x + x ! x     | (! x ! (x + x) ! x)
          """)
  void theWholeParseIs(Case c, String input, String expected) {
    assertGives(expected, c, parser -> bracketed(parser.parse(input).orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOOSER_INFIX  | if x + x else x ; | (if (x + x) else x)
          LOOSER_PREFIX | if x else x ;     | (if x else x)
          LIKE          | x ~ x / x ;       | (x ~ x / x)
          POSTFIX       | x % - x ;         | (x % (- x))
          POSTFIX       | x % ! ;           | (x % !)
          TILDE         | a ? ;             | (a ?)
          TILDE         | a! ;              | (a!)
          TILDE_AFTER_A_GROUP  | a?! ;      | (a?!)
          BESIDE_ANOTHER_LEVEL | x ? x : ;  | (x ? x :)
          """)
  void aPrefixTakesTheLongerForm(Case c, String input, String expected) {
    assertGives(expected, c, parser -> bracketed(parser.parsePrefix(input).orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource({"TWO_LEVELS, (x ? (x ? x : x))", "NO_LEVELS, ((x ? x) ? x : x)"})
  void formsThatStayApartAreTriedAsWritten(Case c, String nearest) {
    for (Batch batch : List.of(engine, compiled)) {
      Parser<?> shortFirst = batch.entry(c.name() + 0, "s");
      Parser<?> longFirst = batch.entry(c.name() + 1, "s");
      assertEquals(nearest, bracketed(shortFirst.parse("x ? x ? x : x").orElseThrow()));
      assertEquals("(x ? x : x)", bracketed(longFirst.parsePrefix("x ? x : x ;").orElseThrow()));
    }
  }

  @Test
  void eachReadingOfASharedOperandIsListedOnce() {
    assertGives(
        List.of("((if x) = (if x else x))", "(if (x = (if x)) else x)"),
        Case.LOOSER_INFIX,
        parser -> parser.parseAll("if x = if x else x").map(NeighboursTest::bracketed).toList());
  }

  @Test
  void compiledCodeReadsAnElseWithoutTheEngine() {
    long before = Probe.handOvers();
    Parser<?> parser = compiled.entry(Case.LOOSER_INFIX.name() + 0, "s");
    assertTrue(parser.parse("if x + x else if x else x = if x = x").isSuccess());
    assertEquals(before, Probe.handOvers());
  }

  /**
   * If the engine took to its table here, each {@code else} would be a way out of all before it.
   */
  @Test
  void anErrorAfterALongChainOfElseTakesLinearWork() {
    String source =
        """
        @Grammar @Skip("' '") @SuppressWarnings("naur:ambiguous")
        @Token(value = "<name> ::= [a-z]+", notKeyword = true)
        @Rule("<s> ::= 'if' <s> 'then' <s> %prec 2 | 'if' <s> 'then' <s> 'else' <s> %prec 2")
        @Rule("<s> ::= <name> | <s> ';' <s> %left 1")
        public interface Chain { Parser<Node> s(); }
        """;
    Parser<?> parser = new Batch(Map.of("Chain", source), false).entry("Chain", "s");
    String chain = "if a then b else ".repeat(3000) + "c ";
    Limits linear = Limits.defaults().withMaxSteps(40L * chain.length());
    assertEquals(
        new SyntaxError("EXPECTED_EOF", chain.length(), List.of("';'", "end of input")).toString(),
        Answers.parse(parser.withLimits(linear), chain + ")"));
  }

  private static void assertGives(Object expected, Case c, Function<Parser<?>, Object> use) {
    for (int i = 0; i < c.orders().size(); i++) {
      for (Batch batch : List.of(engine, compiled)) {
        assertEquals(expected, use.apply(batch.entry(c.name() + i, "s")), c.orders().get(i));
      }
    }
  }

  /** The text, with each node of more than one char in brackets. */
  private static String bracketed(Object value) {
    Node node = (Node) value;
    StringBuilder text = new StringBuilder(node.text());
    List<Node> children = node.children();
    for (int i = children.size() - 1; i >= 0; i--) {
      Node child = children.get(i);
      int start = child.span().start() - node.span().start();
      text.replace(start, start + child.text().length(), bracketed(child));
    }
    return text.length() == 1 ? text.toString() : "(" + text + ")";
  }
}
