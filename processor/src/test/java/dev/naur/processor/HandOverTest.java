package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where compiled rules need no engine, and how the two share inputs too large for random tests. */
class HandOverTest {
  private static final Limits ENGINE_ONLY = Limits.defaults().withMaxSteps(20_000_000);

  private static final String GRAMMARS =
      """
      @SuppressWarnings("naur:ambiguous")
      public class G {
        @Grammar @Rule("<s> ::= ('<' | '<=') [a-z]")
        public interface ShortFirst { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <o> ++ '.'  <o> ::= [0-9] | [1-9] [0-9] | '1' [0-9] [0-9]")
        public interface Octets { Parser<Node> s(); }

        @Grammar @Skip("' '") @Token("<n> ::= [a-z]+")
        @Rule("<s> ::= <is> | <in>  <is> ::= <v> '=' <v>  <in> ::= <v> ':' <v>")
        @Rule("<v> ::= <name> | <call>  <name> ::= <n>  <call> ::= <n> '(' <v> ')'")
        public interface Calls { Parser<Node> s(); }

        @Grammar
        public interface Numbers {
          Parser<String> s();
          @Token("<s> ::= [0-9]+") static String whole(long n) { return "whole " + n; }
          @Token("<s> ::= a:[0-9]+ '/' b:[0-9]+") static String part(int a, int b) { return a + " over " + b; }
          @Token("<s> ::= [0-9]* '.' [0-9]+") static String real(double d) { return "real " + d; }
        }

        @Grammar @Rule("<s> ::= 'a' 'b'")
        @Skip("<gap> ::= ' ' | <c>  <c> ::= '(*' (<c> | !'(*' !'*)' .)* '*)'")
        public interface Comments { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= 'a' <s> | ''")
        public interface Tail { Parser<String> s(); }

        @Grammar
        public interface Digits {
          Parser<Integer> s();
          @Token("<s> ::= [0-9] | <s> [0-9]")
          static int even(int n) {
            if (n % 2 != 0) throw new IllegalArgumentException("odd");
            return n;
          }
        }

        @Grammar @Rule("<s> ::= 'i' <s> %prec 1 | 'i' <s> 'e' <s> %prec 1 | <s> '+' <s> %left 2 | 'x'")
        public interface Else { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <s> '^' <s> %right 2 | <s> '+' <s> %left 1 | '-' <s> %prec 3 | '(' <s> ')' | 'n'")
        public interface Ops { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= [a-z]+ <r>  <r> ::= ',' <s> | ''")
        public interface Mutual { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <a> | <u>  <a> ::= <u> '=' <s>  <u> ::= '(' <s> ')' | 'x'")
        public interface Twice { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= &<t> <t>  <t> ::= '(' <s> ')' | 'x'")
        public interface Looks { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <t>*") @Token("<t> ::= 'a' | 'a'* 'b'")
        public interface FarSighted { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= 'if' <name>")
        @Token(value = "<name> ::= [a-z] <name> | [a-z]", notKeyword = true)
        public interface Names { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= '[' .* ']'")
        public interface Enclosed { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= WORDS")
        public interface Large { Parser<Node> s(); }
      }
      """
          .replace(
              "WORDS",
              IntStream.range(0, 400)
                  .mapToObj(n -> "'w" + n + "'")
                  .collect(Collectors.joining(" | ")));

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    loader = Javac.loader(new Javac().source("G", GRAMMARS).compileTo(folder));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Parser<?> parser(String grammar) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<?>) type.getMethod("s").invoke(type.getConstructor().newInstance());
  }

  /** Parses on a small stack. */
  private static ParseResult<?> parse(Parser<?> parser, String input) throws Exception {
    FutureTask<ParseResult<?>> task = new FutureTask<>(() -> parser.parse(input));
    new Thread(null, task, "parse", 256 * 1024).start();
    return task.get();
  }

  private static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  @ParameterizedTest
  @CsvSource({
    "ShortFirst, <=a",
    "Octets, 192.16.7",
    "Numbers, 12.5",
    "Numbers, 12/5",
    "Comments, a (* b (* c *) *) b",
    "Else, iix+xex",
    "Ops, -n^n^(n+n)+n",
    "Names, if gif",
    "Enclosed, [a]b]",
    "Large, w399"
  })
  void needsNoEngine(String grammar, String input) throws Exception {
    long before = Probe.handOvers();
    Object value = parser(grammar).parse(input).orElseThrow();
    assertEquals(0, Probe.handOvers() - before);
    assertEquals(parser(grammar).withLimits(ENGINE_ONLY).parse(input).orElseThrow(), value);
  }

  @Test
  void aChoiceThatOnlyTheSecondTokenSettlesGoesToTheTables() throws Exception {
    long before = Probe.handOvers();
    Object value = parser("Calls").parse("f(g(x)) : y").orElseThrow();
    assertEquals(1, Probe.handOvers() - before);
    assertEquals(parser("Calls").withLimits(ENGINE_ONLY).parse("f(g(x)) : y").orElseThrow(), value);
  }

  @Test
  void aTokenTakesTheActionOfItsLongestMatch() throws Exception {
    assertEquals("whole 12", parser("Numbers").parse("12").orElseThrow());
    assertEquals("12 over 5", parser("Numbers").parse("12/5").orElseThrow());
    assertEquals("real 12.5", parser("Numbers").parse("12.5").orElseThrow());
  }

  @Test
  void aLeftRecursiveTokenRunsItsActionOnce() throws Exception {
    assertEquals(132, parser("Digits").parse("132").orElseThrow());
  }

  @Test
  void aPrefixKeepsAMatchThatAWholeParseWouldDrop() throws Exception {
    assertEquals(1, ((ParseResult.Success<?>) parser("Octets").parsePrefix("192.1")).end());
  }

  @Test
  void aPrefixTakesTheElse() throws Exception {
    assertEquals(4, ((ParseResult.Success<?>) parser("Else").parsePrefix("ixex!")).end());
  }

  @Test
  void aPrefixMayOutgrowItsWindow() throws Exception {
    String input = "b" + "a".repeat(5000) + "b".repeat(50_000);
    assertEquals("a".repeat(5000), parser("Tail").parsePrefix(input, 1).orElseThrow());
  }

  @Test
  void textByRightRecursionIsALoop() throws Exception {
    long before = Probe.handOvers();
    assertTrue(parse(parser("Tail"), "a".repeat(100_000)).isSuccess());
    assertEquals(0, Probe.handOvers() - before);
  }

  @ParameterizedTest
  @CsvSource({"Ops, n^, n", "Ops, -, n", "Ops, n+, n", "Mutual, 'ab,', c"})
  void listsAreNotDeep(String grammar, String item, String last) throws Exception {
    String list = item.repeat(30_000) + last;
    assertTrue(parse(parser(grammar), list).isSuccess());
    assertEquals(list.length(), error(parse(parser(grammar), list + "?")).offset());
  }

  @Test
  void bothPathsMeetTheDepthLimitAtTheSameInput() throws Exception {
    for (Limits limits : new Limits[] {Limits.defaults(), ENGINE_ONLY}) {
      for (int max : new int[] {3, 150, 1000}) {
        Parser<?> parser = parser("Ops").withLimits(limits.withMaxDepth(max));
        assertTrue(parse(parser, nested(max - 1, "n")).isSuccess());
        assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error(parse(parser, nested(max, "n"))).kind());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"Twice", "Looks"})
  void rereadingIsNotExponential(String grammar) throws Exception {
    String input = nested(300, "x");
    assertTrue(parse(parser(grammar), input).isSuccess());
    assertEquals(input.length(), error(parse(parser(grammar), input + ")")).offset());
  }

  @Test
  void aTokenThatLooksFarAtEveryOffsetMeetsALimit() throws Exception {
    ParseError error = error(parse(parser("FarSighted"), "a".repeat(50_000)));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error.kind());
  }

  @Test
  void anEntryGivesBackInsideACombinator() throws Exception {
    Parser<?> parser = parser("Tail").followedBy(Parsers.string("ab"));
    assertEquals("aa", parser.parse("aaab").orElseThrow());
  }

  private static String nested(int depth, String inside) {
    return "(".repeat(depth) + inside + ")".repeat(depth);
  }
}
