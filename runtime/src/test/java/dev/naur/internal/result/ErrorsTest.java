package dev.naur.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.naur.ParseError;
import dev.naur.ParseError.Kind;
import dev.naur.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  private static final Source SOURCE = new Source("x = 99", "in");

  private static ParseError syntax(String text, int offset, String... expected) {
    return failure(offset, expected).toError(new Source(text, null));
  }

  /** Takes literals in their quotes. */
  private static FarthestFailure failure(int offset, String... expected) {
    FarthestFailure failure = new FarthestFailure();
    failure.expect(offset, null);
    for (String shown : expected) {
      failure.expect(
          offset,
          shown.startsWith("'")
              ? Expectation.literal(shown.substring(1, shown.length() - 1))
              : Expectation.of(Expectation.Kind.NAME, shown));
    }
    return failure;
  }

  @Test
  void anErrorIsRenderedWithItsLineAndCarets() {
    Source source = new Source("{\n\n  \"a\": [1, 2 true]\n}", "orders.txt");
    ParseError error = failure(16, "']'", "','", "']'").toError(source);
    assertEquals(
        """
        orders.txt:3:14: expected ',' or ']' but found 'true'
          3 |   "a": [1, 2 true]
            |              ^^^^\
        """,
        error.render());
    assertEquals("orders.txt:3:14: expected ',' or ']' but found 'true'", error.message());
    assertEquals(List.of("','", "']'"), error.expected());
    assertEquals(16, error.offset());
    assertEquals(3, error.line());
    assertEquals(14, error.column());
    assertEquals(Optional.empty(), error.cause());
  }

  @ParameterizedTest
  @CsvSource({
    "ab, 2, UNEXPECTED_EOF, ''",
    "a+b, 1, UNEXPECTED_CHAR, +",
    "+ab, 0, UNEXPECTED_CHAR, +",
    "+a+, 1, UNEXPECTED_CHAR, a",
    "abc, 1, UNEXPECTED_CHAR, b",
    "🚀🚀, 0, UNEXPECTED_CHAR, 🚀",
    "𝒜+, 0, UNEXPECTED_CHAR, 𝒜",
    "+a_1+, 1, UNEXPECTED_STRING, a_1",
    "été, 0, UNEXPECTED_STRING, été"
  })
  void theKindFollowsFromWhatIsFound(String text, int offset, Kind kind, String found) {
    ParseError error = syntax(text, offset);
    assertEquals(kind, error.kind());
    assertEquals(found, error.found());
  }

  @Test
  void afterAWholeParseTheEndIsExpected() {
    FarthestFailure failure = failure(4, "';'");
    failure.expectEnd(4);
    ParseError error = failure.toError(SOURCE);
    assertEquals(Kind.EXPECTED_EOF, error.kind());
    assertEquals("in:1:5: expected ';' or end of input but found '99'", error.message());
  }

  @Test
  void messagesReadWellWithAnyNumberExpected() {
    assertEquals("1:1: unexpected end of input", syntax("", 0).message());
    assertEquals("1:1: expected <n> but found '\\n'", syntax("\n", 0, "<n>").message());
    assertEquals(
        "1:1: expected <n>, 'a' or [\\t] but found '?'",
        syntax("?", 0, "[\t]", "<n>", "'a'").message());
  }

  @Test
  void onlyTheMessageIsShortened() {
    String[] expected =
        IntStream.range(100, 200).mapToObj(Integer::toString).toArray(String[]::new);
    ParseError error = syntax("x".repeat(500), 0, expected);
    assertEquals(List.of(expected), error.expected());
    assertEquals(500, error.found().length());
    assertEquals(
        "1:1: expected 100, 101, 102, 103, 104, 105, 106, 107, 108, 109 or one of 90 more"
            + " but found '"
            + "x".repeat(40)
            + "'...",
        error.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          '+' '(' 'if' <n> ';' ')'  # ')', ';', <n>, 'if', '(' or '+'
          'a' 'b' 'end'             # 'end', 'a' or 'b'
          '!=' '%' '%=' '&&' '*' '*=' '+' '+=' '-' '-=' '/' '(' ';' # ';', '(' or an operator
          '!' '%' '&' '*' '+' '-' '^' '|' '~' '<' '>' '?' ';' # ';', '!', '%', '&', '*', '+', '-', '<', '>', '?' or one of 3 more
          'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' '<' '<=' '}' # '}', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', an operator or one of 3 more
          """)
  void whatLetsTheParseGoOnComesFirst(String expected, String listed) {
    assertEquals(
        "1:1: expected " + listed + " but found '$'",
        syntax("$", 0, expected.split(" ")).message());
  }

  @ParameterizedTest
  @CsvSource({
    "pirnt, print, true",
    "PRINT, print, true",
    "prnt, print, true",
    "printa, print, true",
    "prind, print, true",
    "fi, if, true",
    "lett, let, true",
    "fucntoin, function, true",
    "@prefx, @prefix, true",
    "Content-Tpye: a, Content-Type, true",
    "foo, for, false",
    "it, if, false",
    "i, if, false",
    "or, for, false",
    "paint2, print, false",
    "delete, select, false",
    "=<, <=, false",
    "12, 21, false"
  })
  void onlyALikelyTypoIsSuggested(String found, String literal, boolean isSuggested) {
    assertEquals(
        isSuggested ? List.of(literal) : List.of(),
        syntax(found, 0, "'" + literal + "'", "'zzzz'").suggestions());
  }

  @Test
  void withoutAGrammarABracketIsShownOnlyIfItsCloserIsExpected() {
    String text = "[1, \"(\",\n 2\n\n";
    assertEquals(
        """
        4:1: expected ']' but found end of input
          2 |  2
            |   ^
          this '[' is still open (1:1):
          1 | [1, "(",
            | ^\
        """,
        syntax(text, text.length(), "']'").render());
    assertEquals(3, syntax(text, text.length(), "';'").render().lines().count());
  }

  @Test
  void aLongExpectedTextIsCut() {
    assertEquals(
        "1:1: expected '" + "a".repeat(199) + "... but found '?'",
        syntax("?", 0, "'" + "a".repeat(5000) + "'").message());
  }

  @Test
  void anUnclosedTokenSaysWhereItBegan() {
    FarthestFailure failure = new FarthestFailure();
    failure.absorb(failure(6, "'\"'"), "<string>", 2);
    ParseError error = failure.toError(new Source("a \"b\nc", null));
    assertEquals(
        "2:2: expected '\"' but found end of input in the <string> that began at 1:3",
        error.message());
  }

  @Test
  void aRejectionKeepsItsCauseAndStaysOnOneLine() {
    Exception cause = new IllegalStateException("too\nbig");
    ParseError error = Errors.rejected(SOURCE, 4, 6, cause);
    assertEquals(Kind.REJECTED, error.kind());
    assertEquals(Optional.of(cause), error.cause());
    assertEquals("99", error.found());
    assertEquals(List.of(), error.expected());
    assertEquals("in:1:5: too\\nbig", error.message());
    assertEquals(
        "in:1:5: java.lang.ArithmeticException",
        Errors.rejected(SOURCE, 4, 6, new ArithmeticException()).message());
    assertEquals(
        "in:1:5: " + "x".repeat(1000) + "...",
        Errors.rejected(SOURCE, 4, 6, "x".repeat(5000)).message());
  }

  @Test
  void aLimitHasAnEmptySpan() {
    ParseError error = Errors.limit(SOURCE, 2, "too deep");
    assertEquals(Kind.LIMIT_EXCEEDED, error.kind());
    assertEquals("in:1:3: too deep\n  1 | x = 99\n    |   ^", error.render());
  }

  @Test
  void errorsAreValues() {
    assertEquals(syntax("?", 0, "a", "b"), syntax("?", 0, "b", "a"));
    assertEquals(syntax("?", 0, "a", "b").hashCode(), syntax("?", 0, "b", "a").hashCode());
    assertNotEquals(syntax("?", 0, "a"), syntax("?", 0, "b"));
    assertNotEquals(Errors.limit(SOURCE, 0, "a"), Errors.limit(SOURCE, 0, "b"));
  }
}
