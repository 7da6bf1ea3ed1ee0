package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code @Indentation} does to a text, on each engine and for each way to parse. */
class IndentationTest {
  private static final Limits BACKTRACKING = Limits.defaults().withMaxSteps(20_000_000);

  private static final String GRAMMARS =
      """
      public class G {
        @Grammar @Indentation(continuation = "\\\\")
        @Skip("[ \\t] | '#' [^\\r\\n]*")
        @Token("<name> ::= [a-z]+  <text> ::= '`' [^`]* '`'")
        @Rule("<word> ::= <name> | <text> | '(' <word>* ')' | '@[' <word>* ']'")
        @Example(rule = "line", accepts = "a:\\n b\\n", rejects = "a:\\nb\\n")
        public interface Lines {
          Parser<String> file();
          Parser<String> line();
          @Rule("<file> ::= <line>*") static String file(List<String> all) { return String.join(";", all); }
          @Rule("<line> ::= words:<word>+ %newline") static String plain(String words) { return words; }
          @Rule("<line> ::= <name> ':' %newline %indent <line>+ %dedent")
          static String block(String name, List<String> all) { return name + "{" + String.join(";", all) + "}"; }
        }

        @Grammar @Indentation @Skip("[ ] | '#' [^\\n]*") @Token("<name> ::= [a-z]+")
        @Rule("<body> ::= %newline %indent (<name> %newline)+ %dedent")
        public interface Spans {
          Parser<String> file();
          @Rule("<file> ::= <name> body:<body> c:([^a-z] %newline)")
          static String all(Span body, String c, Span whole) {
            return body.start() + ".." + body.end() + " " + whole.end() + " " + c;
          }
        }

        @Grammar @Indentation @Skip("[ ] | '#' [^\\n]*") @Token("<name> ::= [a-z]+")
        public interface Raw {
          Parser<String> file();
          @Rule("<file> ::= (<name> '=' r:<rest> %newline)+") static String all(List<String> r) { return r.toString(); }
          @Custom static Parser<String> rest() {
            return Parsers.takeWhile(c -> c != '\\n').followedBy(Parsers.lookahead(Parsers.string("\\n")));
          }
        }

        @Grammar @Indentation @Skip("' '") @Token("<name> ::= [a-z]+")
        public interface Nested {
          Parser<String> file();
          @Rule("<file> ::= <name> %newline? | <quoted>") static String same(String inner) { return inner; }
          @Custom default Parser<String> quoted() {
            return file().between(Parsers.string("<"), Parsers.string(">"));
          }
        }
      }
      """;

  private static URLClassLoader loader;
  private static Parser<String> file;
  private static Parser<String> line;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    loader = Javac.loader(new Javac().source("G", GRAMMARS).compileTo(folder));
    file = parser("Lines", "file");
    line = parser("Lines", "line");
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  @SuppressWarnings("unchecked")
  private static Parser<String> parser(String grammar, String entry)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<String>) type.getMethod(entry).invoke(type.getConstructor().newInstance());
  }

  /** The value, or the offset of the error. All engines must agree on it. */
  private static String read(Parser<String> parser, String text) {
    String outcome = outcome(parser.parse(text));
    assertEquals(outcome, outcome(parser.withLimits(BACKTRACKING).parse(text)), text);
    assertEquals(!outcome.startsWith("error"), parser.matches(text), text);
    Probe.skipCompiledCode(true);
    try {
      assertEquals(outcome, outcome(parser.parse(text)), text);
    } finally {
      Probe.skipCompiledCode(false);
    }
    return outcome;
  }

  private static String outcome(ParseResult<String> result) {
    return result instanceof ParseResult.Failure<String> failure
        ? "error at " + failure.error().offset()
        : result.orElseThrow();
  }

  private static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  private static void assertSays(String words, ParseResult<?> result) {
    assertTrue(error(result).message().contains(words), error(result).message());
  }

  @Test
  void blocksEndWithAnyLineBreakOrWithNone() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "a:\n  b:\n  \tc\n  d\ne:\n f".replace("\n", end);
      assertEquals("a{b{c};d};e{f}", read(file, text));
      assertEquals("a{b{c};d};e{f}", read(file, text + end + "   "));
    }
    assertEquals("", read(file, ""));
  }

  @Test
  void linesWithOnlySkippedTextDoNotCount() {
    assertEquals("a{b;c}", read(file, "  # x\n\na: # y\n\n# z\n    b\n \t \n      #\n    c\n #"));
  }

  @Test
  void aFormFeedBeginsTheIndentationAnew() {
    assertEquals("a{b;c};d", read(file, "a:\n b\n\f\n   \f c\n\fd"));
  }

  @Test
  void noLineEndsInBracketsOrInAToken() {
    assertEquals("a{b (c\nd (\n   ))};e", read(file, "a:\n b (c\nd (\n   ))\ne"));
    assertEquals("a `(\n  `;b", read(file, "a `(\n  `\nb"));
    assertEquals("@[a\n b];c", read(file, "@[a\n b]\nc"));
  }

  @Test
  void aContinuationJoinsLinesUnlessItEndsAComment() {
    assertEquals("a \\\n   b\\\r\nc;d", read(file, "a \\\n   b\\\r\nc\nd"));
    assertEquals("a;b", read(file, "a # \\\nb"));
    assertEquals("a;b", read(file, "a \\\n\nb"));
    assertEquals("a{b;c}", read(file, "a:\n  b\n  \\\nc"));
  }

  @Test
  void anErrorAboutAMarkerStandsAtTheNextToken() {
    assertEquals("error at 2", read(file, "  a"));
    assertEquals("error at 7", read(file, "a # c\n b"));
    assertEquals("error at 3", read(file, "a:\nb"));
    assertEquals("error at 3", read(file, "a:\n"));
  }

  @Test
  void aLineThatFitsNoBlockSaysSo() {
    assertEquals("error at 11", read(file, "a:\n    b\n  c"));
    assertSays("matches no enclosing block", file.parse("a:\n    b\n  c"));
    assertEquals("error at 14", read(file, "a:\n\tb\n        c"));
    assertSays("tabs and spaces", file.parse("a:\n\tb\n        c"));
    assertSays("tabs and spaces", file.parse("a:\n b:\n\t c"));
    assertEquals("error at 9", read(file, "a:\n    b )\n  c"));
  }

  @Test
  void theUsersOwnNoncharactersAreNoMarkers() {
    String own = "`\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4`";
    assertEquals("a{" + own + "}", read(file, "a: # \uFDD0\n " + own));
    assertEquals("error at 1", read(file, "a\uFDD0b"));
  }

  @Test
  void spansAndTextsAreTheUsers() throws ReflectiveOperationException {
    Parser<String> spans = parser("Spans", "file");
    long before = Probe.handOvers();
    assertEquals("7..12 17 \uFDD1", read(spans, "a # c\n b\n cd # \n\uFDD1 #\n"));
    assertEquals(before, Probe.handOvers());
  }

  @Test
  void theFirstLineMayHaveBlanksThatTheSkipLacks() throws ReflectiveOperationException {
    Parser<String> raw = parser("Raw", "file");
    assertEquals("[x]", read(raw, "\t\na = x\n"));
    assertEquals("error at 1", read(raw, "\ta = x\n"));
  }

  @Test
  void aCustomRuleSeesTheUsersText() throws ReflectiveOperationException {
    Parser<String> raw = parser("Raw", "file");
    assertEquals("[x y, z # c  ]", read(raw, "a = x y\nb = z # c  \n"));
    assertEquals("error at 5", read(raw, "a = x"));
  }

  @Test
  void aCustomRuleMayUseAnEntryButNotToAnyDepth() throws ReflectiveOperationException {
    Parser<String> nested = parser("Nested", "file");
    assertEquals("a", nested.parsePrefix("<<< a>>>").orElseThrow());
    assertSays("deeper than the limit of 8", nested.parsePrefix("<".repeat(10_000)));
  }

  @Test
  void everyWayToParseLaysOutItsText() {
    assertEquals(List.of("a{b}"), file.parseAll("a:\n b\n").toList());
    assertEquals(List.of(7, 5, 0), file.parsePrefixes("a:\n b\nc").map(m -> m.end()).toList());
    assertEquals(
        List.of("a b", "error at 1", "error at 2"),
        line.parseLines(new StringReader("a b\n c\nd:")).map(IndentationTest::outcome).toList());
  }

  @Test
  void streamsAndPrefixesAgreeWithTheWholeParse() {
    String[] parts = {
      "a\n", "b:\n c\n\n d:\n  e\n", "f (\ng\n) # (\n", "`\n x:\n`\n", "h \\\n i\r\n"
    };
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      StringBuilder made = new StringBuilder();
      random.ints(1 + random.nextInt(80), 0, parts.length).forEach(i -> made.append(parts[i]));
      String text = made.toString();
      String whole = file.parse(text).orElseThrow();
      assertEquals(whole, String.join(";", line.stream(trickle(text, 1 + round, true)).toList()));
      List<String> prefixes = new ArrayList<>();
      for (int at = 0; line.parsePrefix(text, at) instanceof ParseResult.Success<String> match; ) {
        prefixes.add(match.value());
        at = match.end();
      }
      assertEquals(whole, String.join(";", prefixes));
    }
  }

  @Test
  void aStreamWaitsOnlyForWhatAMatchNeeds() {
    assertEquals("a b", line.stream(trickle("a b\n", 1, false)).findFirst().orElseThrow());
    assertEquals("a{b}", line.stream(trickle("a:\n b\nc", 1, false)).findFirst().orElseThrow());
  }

  private static Reader trickle(String text, int atATime, boolean ends) {
    return new StringReader(text) {
      @Override
      public boolean ready() {
        return false;
      }

      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int count = super.read(chars, offset, Math.min(length, atATime));
        assertTrue(ends || count > 0, "it would wait");
        return count;
      }
    };
  }

  @Test
  void combinatorsAroundAnEntryKeepItsMeaning() {
    Parser<String> many = line.many().map(all -> String.join(";", all)).followedBy(Parsers.eof());
    assertEquals("a{b};c", read(many, "a:\n b\nc # d\n"));
    assertEquals("error at 3", read(many, "a\n b"));
    assertEquals("a:\n b", read(line.text(), "\na:\n b\n"));
    assertEquals("a{b};c", read(Parsers.lazy(() -> file), "a:\n b\nc # d\n"));
    assertEquals("c", read(line.flatMap(first -> line), "a:\n b\nc\n"));
  }

  @Test
  void handWrittenPartsSeeNoMarkers() {
    Parser<String> framed = file.between(Parsers.string("--- (\n"), Parsers.string("\n---\n"));
    assertEquals("a{b};c", read(framed, "--- (\na:\n b\nc\n---\n"));
    assertEquals("error at 17", read(framed, "--- (\na:\n    b\n  c\n---\n"));
    assertSays("matches no enclosing block", framed.parse("--- (\na:\n    b\n  c\n---\n"));
    // The entry gives back its last line.
    assertEquals("a", read(file.followedBy(Parsers.string("\nend")), "a\nend"));
  }

  @Test
  void limitsCountTheUsersText() {
    assertEquals("a{b}", read(file.withLimits(Limits.defaults().withMaxLength(5)), "a:\n b"));
    Parser<String> brief = file.withLimits(Limits.defaults().withMaxSteps(10));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error(brief.parse("a\n".repeat(5000))).kind());
    assertThrows(ParseException.class, () -> brief.matches("a\n".repeat(5000)));
  }

  @Test
  void anInterruptStopsALongText() {
    Thread.currentThread().interrupt();
    try {
      assertFalse(file.parse("a\n".repeat(100_000)).isSuccess());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
