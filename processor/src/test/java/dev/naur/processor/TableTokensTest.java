package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Contests, local skips and back-references on the tables, which hand over in none of these. */
class TableTokensTest {
  private static final Limits BACKTRACKING = Limits.defaults().withMaxSteps(20_000_000);

  private static final String GRAMMARS =
      """
      @SuppressWarnings({"naur:ambiguous", "naur:greedy-any", "naur:skipped-text", "naur:split-token"})
      public class G {
        @Grammar(longestMatch = true) @Skip("' '")
        @Rule("<s> ::= ('+' | '++' '!' | '+++' '!' | '-' ~ '+' | <n> '.'? | <f> '!' | !'+' '?' | '=' &<m> <m>)*")
        @Token("<m> ::= '1'*") @Token("<n> ::= '1'+") @Token("<f> ::= '1'+ '.' '1' !'!?'")
        public interface Signs { Parser<Node> s(); }

        /** Only a run can match the token, and so the contest. */
        @Grammar(longestMatch = true) @Rule("<s> ::= ('(' | '((' ')' | <deep> '!' | ')' | '-' ~ (&'(' .))*")
        @Token("<deep> ::= '(' <inner> ')'") @Rule("<inner> ::= .* - (.* ')' .*)")
        public interface Runs { Parser<Node> s(); }

        /** Readings with three skips, and with none, are alive at one offset. */
        @Grammar @Skip("' '") @Token("<e> ::= '!'?")
        @Rule("<s> ::= ('a' <b> | 'a' %skip([ _], '+' <b> <e>) '.' | %skip('_', <e> &'a' 'a' <b>) | %skip(\\"\\", 'a' '_'? <e>))*")
        @Rule("<b> ::= '+' '+'?")
        public interface Skips { Parser<Node> s(); }

        @Grammar(longestMatch = true) @Skip("' '") @Skip("'#' n:'='* '[' (!(']' $n) .)* ']' $n")
        public interface Brackets {
          Parser<List<String>> s();
          @Rule("<s> ::= all:<item>*") static List<String> all(List<String> all) { return all; }
          @Rule("<item> ::= '[' | '='") static String sign() { return "sign"; }
          @Rule("<item> ::= <long>") static String item(String text) { return text; }
          @Token("<long> ::= '[' n:'='* '[' body:(!(']' $n ']') .)* ']' $n ']'")
          static String text(Span body) { return body.text(); }
        }

        @Grammar @Rule("<s> ::= (<last> | <unset> | <tag> | <ahead>)*")
        @Token("<last> ::= '(' (c:[ab] ','?)* ')' $c")
        @Token("<unset> ::= '!' (c:'a' | 'b') $c $c ','")
        @Token("<tag> ::= '<' n:[abé]+ (',' <tag>)? '>' $n")
        @Token("<ahead> ::= ',' c:. !$c (d:. - $c) &(e:. $e) $d")
        public interface Slots { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= <here>*")
        @Token("<here> ::= '<' tag:[a-zé0-9]+ ':' (.* - (.* ';' $tag .*)) ';' $tag")
        public interface Until { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= <here>*")
        @Token("<here> ::= '<' tag:[a-zé0-9]+ ':' (!(';' $tag) .)* ';' $tag")
        public interface Here { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= 'a' ~ ' '* ('.' | ';')")
        public interface Blanks { Parser<Node> s(); }

        /** The contest has the last word, though the entry knows only one sign. */
        @Grammar(longestMatch = true) @Rule("<s> ::= '+'  <other> ::= '++!'")
        public interface Plus { Parser<Node> s(); Parser<Node> other(); }
      }
      """
          .replace("List<", "java.util.List<");

  private static URLClassLoader loader;
  private long handOvers;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    loader = Javac.loader(new Javac().source("G", GRAMMARS).compileTo(folder));
    Probe.skipCompiledCode(true);
  }

  @AfterAll
  static void close() throws IOException {
    Probe.skipCompiledCode(false);
    loader.close();
  }

  @BeforeEach
  void countHandOvers() {
    handOvers = Probe.tableHandOvers();
  }

  @AfterEach
  void noneWasHandedOver() {
    assertEquals(handOvers, Probe.tableHandOvers(), "hand-overs");
  }

  private static Parser<?> parser(String name) throws ReflectiveOperationException {
    Object grammar = loader.loadClass("G_" + name + "Parser").getConstructor().newInstance();
    return (Parser<?>) grammar.getClass().getMethod("s").invoke(grammar);
  }

  static Stream<Arguments> pieces() {
    return Stream.of(
        Arguments.of("Signs", "+|+|++|!|-|1|1.1|.|?|=| "),
        Arguments.of("Runs", "(|(|)|!|-"),
        Arguments.of("Skips", "a|a+|+| |_|.|!"),
        Arguments.of("Brackets", "[|=|]|[=[|]=]|]]|#| "),
        Arguments.of("Slots", "(|)|a|b|a|,|!|<a|>a|é|<é>"),
        Arguments.of("Until", "<a:|<é:|;a|;é|;|a| "));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pieces")
  void theAnswerIsThatOfBacktracking(String grammar, String alphabet) throws Exception {
    Parser<?> tables = parser(grammar);
    Parser<?> backtracking = tables.withLimits(BACKTRACKING);
    String[] pieces = alphabet.split("\\|", -1);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 3000; i++) {
      String input =
          random
              .ints(1 + random.nextInt(6), 0, pieces.length)
              .mapToObj(piece -> pieces[piece])
              .collect(Collectors.joining());
      ParseResult<?> expected = backtracking.parse(input);
      assertEquals(expected, tables.parse(input), input);
      assertEquals(expected.isSuccess(), tables.matches(input), input);
      assertEquals(backtracking.parsePrefix(input), tables.parsePrefix(input), input);
      accepted += expected.isSuccess() ? 1 : 0;
    }
    assertTrue(accepted > 5, "accepted " + accepted);
  }

  @Test
  void aLongerTokenBarsAShorterOne() throws Exception {
    assertTrue(parser("Signs").matches("+ + -++ =+"));
    assertEquals(2, ((ParseResult.Failure<?>) parser("Signs").parse("++")).error().offset());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aStreamWaitsForTheContest(int piece) throws Exception {
    Parser<?> parser = parser("Plus");
    assertEquals(3, parser.stream(inPieces("+++", piece)).count());
    Stream<?> barred = parser.stream(inPieces("+++!", piece));
    assertEquals(2, assertThrows(ParseException.class, barred::toList).error().column());
  }

  private static Reader inPieces(String text, int piece) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, piece));
      }

      @Override
      public boolean ready() {
        return false;
      }
    };
  }

  @Test
  void aTokenThatRecallsKeepsItsCaptures() throws Exception {
    assertEquals(
        List.of("a]]b", "sign", ""),
        parser("Brackets").parse("[=[a]]b]=] #=[ ] ]= = [[]]").orElseThrow());
  }

  @Test
  void moreTextsThanTheScannerKeepsAreStillRecalled() throws Exception {
    String input =
        IntStream.range(0, 3000)
            .mapToObj(n -> "<t" + n + "x:;t" + (n + 1) + "x;t" + n + "x ")
            .collect(Collectors.joining());
    assertEquals(3000, ((Node) parser("Here").parse(input).orElseThrow()).children().size());
  }

  @Test
  void aDifferenceThatRecallsStopsAtItsMark() throws Exception {
    Node tree = (Node) parser("Until").parse("<end: ;en ;end ".repeat(20_000)).orElseThrow();
    assertEquals(20_000, tree.children().size());
  }

  @Test
  void aRowOfBlanksThatIsAlsoReadIsSkippedOnce() throws Exception {
    assertTrue(parser("Blanks").matches("a" + " ".repeat(500_000) + ";"));
  }
}
