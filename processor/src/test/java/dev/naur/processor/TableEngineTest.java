package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.graph.Probe;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the random grammars cannot show of the tables: large inputs, sharing, and their limits. */
class TableEngineTest {
  private static final Limits BACKTRACKING = Limits.defaults().withMaxSteps(20_000_000);

  private static final String GRAMMARS =
      """
      @SuppressWarnings({"naur:ambiguous", "naur:greedy-any"})
      public class G {
        @Grammar @Rule("<s> ::= (<data> | <tag> | [a-z])*  <tag> ::= '(' <s> ')'")
        @Rule("<data> ::= '[[' (<char>* - (<char>* ']]' <char>*)) ']]'  <char> ::= [ -~]")
        public interface Until { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= <data>*")
        @Token("<data> ::= '[[' (.+ - (.* (']]' | '!') .*)) ']]'")
        public interface UntilToken { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= &(<b> '!') <b> '!' | <b>  <b> ::= '{' <s>* '}' | 'x'")
        public interface Ahead { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <w> ('(' <w> <s> ** ',' <w> ')' | [0-9]) <w>  <w> ::= ' '*")
        public interface Spaces { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= (<c> | 'x')*  <c> ::= '<' (<c> | .)* '>'")
        public interface MayNest { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <s> '=' <s> %right 1 | <s> '+' <s> %left 2 | 'x'")
        public interface Assign { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <id> ',' <s> | <id>") @Token("<id> ::= [a-z]+")
        public interface Right { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <x>*  <x> ::= 'x'")
        public interface Flat { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <r0>  CHAIN  <r200> ::= 'x' | '(' <s> ')'")
        public interface Chain { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= LISTS")
        public interface Lists { Parser<Node> s(); }

        @Grammar @Skip("[\\\\p{White_Space}]") @Rule("<s> ::= (<greek> | <han> | 'straße'i | '🚀')*")
        @Token("<greek> ::= [\\\\p{Greek}]+") @Token("<han> ::= [\\\\p{Han}]+")
        public interface Scripts { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= 'a' | .* 'z'")
        public interface Early { Parser<Node> s(); }

        /** Its automaton has a state for each of the 2^18 texts that the last chars can be. */
        @Grammar @Token("<s> ::= [ab]* 'a' [ab]{17} '.'")
        public interface ManyStates { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= <s> <s> ';'? | 'a'? <s> 'b' | 'a' (. | <s>)+ - (. <s>) | .")
        public interface Explosive { Parser<Node> s(); }

        @Grammar @Skip("' '")
        public interface Counting {
          Parser<String> s();
          default String name() { return "plain"; }
          @Rule("<s> ::= word:'x'+") default String named(List<String> word) { return name() + word.size(); }
          @Rule("<s> ::= '!' <s>*") default String stop(List<String> rest) { return "stopped"; }
          @Rule("<s> ::= '?'") default String interrupt() { Thread.currentThread().interrupt(); return "?"; }
        }

        public static class Other extends G_CountingParser {
          @Override public String name() { return "other"; }
        }

        @Grammar @Skip("' '")
        public interface Mixed {
          Parser<String> s();
          @Custom default Parser<String> letters() { return Parsers.lower().many1().text(); }
          @Rule("<s> ::= <letters> 'c;' <s>") static String more(String letters, String s) { return letters + "," + s; }
          @Rule("<s> ::= '.'") static String end() { return "end"; }
        }

        public static void main(String[] args) {
          StringBuilder text = new StringBuilder();
          new java.util.Random(1).ints(400_000, 0, 2).forEach(n -> text.append((char) ('a' + n)));
          System.out.println(new G_ManyStatesParser().s().matches(text + "a" + "b".repeat(17) + "."));
          Parser<Node> list = new G_RightParser().s();
          System.out.println(list.parse("a,".repeat(200_000) + "a").isSuccess());
          System.out.println(((ParseResult.Failure<Node>) list.parse("a,".repeat(3_000_000) + "a")).error().kind());
          Parser<Node> compiled = new G_FlatParser().s();
          System.out.println(((ParseResult.Failure<Node>) compiled.parse("x".repeat(4_000_000))).error().kind());
          System.out.println(compiled.matches("x".repeat(18_000_000)));
        }
      }
      """
          .replace(
              "CHAIN",
              IntStream.range(0, 200)
                  .mapToObj(n -> "<r" + n + "> ::= <r" + (n + 1) + ">")
                  .collect(Collectors.joining("  ")))
          .replace("LISTS", "(".repeat(30) + "'x'" + " ++ ',')+".repeat(15) + ")+".repeat(15));

  private static Path classes;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    classes = new Javac().source("G", GRAMMARS).compileTo(folder);
    Probe.skipCompiledCode(true);
    loader = Javac.loader(classes);
  }

  @AfterAll
  static void close() throws IOException {
    Probe.skipCompiledCode(false);
    loader.close();
  }

  private static Object instance(String type) throws ReflectiveOperationException {
    return loader.loadClass(type).getConstructor().newInstance();
  }

  private static Parser<?> entry(Object grammar) throws ReflectiveOperationException {
    return (Parser<?>) grammar.getClass().getMethod("s").invoke(grammar);
  }

  private static Parser<?> parser(String grammar) throws ReflectiveOperationException {
    return entry(instance("G_" + grammar + "Parser"));
  }

  /**
   * Does some work on a small stack, and checks that the tables did not leave it to backtracking.
   */
  private static <T> T onTables(Callable<T> work) throws Exception {
    long before = Probe.tableHandOvers();
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "parse", 256 * 1024).start();
    T result = task.get();
    assertEquals(before, Probe.tableHandOvers(), "hand-overs");
    return result;
  }

  private static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  static Stream<Arguments> largeInputs() {
    return Stream.of(
        Arguments.of("Until", "(a[[ b ]](".repeat(2000) + "))".repeat(2000), "data", 2000),
        Arguments.of("UntilToken", "[[ b ] ]] ".repeat(20_000), "data", 20_000),
        Arguments.of("Ahead", "{".repeat(300) + "x!x".repeat(100) + "}!".repeat(300), "b", 500),
        Arguments.of("Spaces", "(" + "  ( 1 , 2 )  ,".repeat(20_000) + "3)", "s", 60_001),
        Arguments.of("MayNest", "x<x>".repeat(200), "c", 100),
        Arguments.of("Assign", "x+x=".repeat(5000) + "x", "s", 20_000),
        Arguments.of("Right", "ab,".repeat(200_000) + "c", "id", 200_001),
        Arguments.of("Chain", "(((x)))", "r100", 4),
        Arguments.of("Scripts", "αβγ\u2003漢字 STRAẞE🚀".repeat(1000), "han", 1000));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("largeInputs")
  void largeInputsStayOnTheTables(String grammar, String input, String rule, int count)
      throws Exception {
    Parser<?> parser = parser(grammar);
    Node tree = (Node) onTables(() -> parser.parse(input).orElseThrow());
    assertEquals(count, tree.descendants(rule).size());
    assertTrue(onTables(() -> parser.matches(input)));
    ParseError error = error(onTables(() -> parser.parse(input + "\u00a7")));
    assertTrue(error.offset() >= input.length(), error::message);
  }

  @ParameterizedTest
  @CsvSource({
    "Until, a[[b]]c?d",
    "Until, (a[[b]]\u00a7",
    "Until, a[[b]",
    "UntilToken, [[a]] [[b!c]]",
    "UntilToken, [[a]] ? [[b]]",
    "MayNest, <x<x>><x>x>",
    "Mixed, abcc; cc; .",
    "Mixed, abcc; ab",
    "Explosive, aaababcbbaaiaaacaaaaaacbaa",
    "Lists, 'x,xx,x'",
  })
  void theAnswerIsThatOfBacktracking(String grammar, String input) throws Exception {
    Parser<?> parser = parser(grammar);
    assertEquals(parser.withLimits(BACKTRACKING).parse(input), parser.parse(input));
    assertEquals(parser.withLimits(BACKTRACKING).parsePrefix(input), parser.parsePrefix(input));
  }

  @Test
  void aHandWrittenRuleGivesBackAsATerminal() throws Exception {
    Parser<?> parser = parser("Mixed");
    assertEquals("abc,c,end", onTables(() -> parser.parse("abcc; cc; .").orElseThrow()));
  }

  @Test
  void combinatorsAroundAnEntryUseTheTablesToo() throws Exception {
    Parser<Integer> count = parser("Spaces").followedBy(Parsers.is(';')).many().map(List::size);
    // Backtracking would try every way to divide the spaces, and meet a limit.
    String item = "(" + "(   ".repeat(300) + "1" + "   )".repeat(300) + ")";
    String input = (item + ";").repeat(500);
    assertEquals(500, onTables(() -> count.parse(input).orElseThrow()));
    ParseError error = error(onTables(() -> count.parse(input + "(" + item)));
    assertEquals(List.of("' '", "')'", "','"), error.expected());
  }

  @Test
  void theLimitOnDepthIsThatOfBacktracking() throws Exception {
    Parser<?> parser = parser("Spaces");
    String input = "(".repeat(20) + "1" + ")".repeat(20);
    for (int depth = 18; depth < 28; depth++) {
      assertEquals(
          parser.withLimits(BACKTRACKING.withMaxDepth(depth)).parse(input),
          parser.withLimits(Limits.defaults().withMaxDepth(depth)).parse(input));
    }
  }

  @Test
  void aPrefixEndsWhenThePreferredMatchHas() throws Exception {
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, 'a');
            return length;
          }

          @Override
          public boolean ready() {
            return true;
          }

          @Override
          public void close() {}
        };
    Parser<?> parser = parser("Early");
    assertEquals(100, onTables(() -> parser.stream(endless).limit(100).count()));
  }

  @Test
  void instancesShareTablesAndKeepTheirOwnActions() throws Exception {
    assertEquals("plain2", parser("Counting").parse("x x").orElseThrow());
    assertEquals("other2", entry(instance("G$Other")).parse("x x").orElseThrow());
    assertEquals("plain3", parser("Counting").parse("x x x").orElseThrow());
  }

  @Test
  void theTablesDoNotHoldAnInstance() throws Exception {
    Object grammar = instance("G$Other");
    assertEquals("other1", entry(grammar).parsePrefix("x").orElseThrow());
    WeakReference<Object> reference = new WeakReference<>(grammar);
    grammar = null;
    for (int i = 0; i < 10 && reference.get() != null; i++) {
      System.gc();
    }
    assertNull(reference.get());
  }

  @Test
  void anInterruptStopsALongParse() throws Exception {
    ParseResult<?> result = parser("Counting").parse("! ?" + " x".repeat(200_000));
    assertTrue(Thread.interrupted());
    assertTrue(error(result).message().contains("interrupted"), error(result)::message);
  }

  @Test
  void aSmallHeapHoldsTheTablesAndGivesALimit() throws Exception {
    String runtime =
        Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(java, "-Xmx48m", "-cp", classes + File.pathSeparator + runtime, "G")
            .redirectErrorStream(true)
            .start();
    List<String> said =
        new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertEquals(0, child.waitFor(), said::toString);
    assertEquals(
        List.of("true", "true", "LIMIT_EXCEEDED", "LIMIT_EXCEEDED", "true"),
        said.subList(said.size() - 5, said.size()));
  }
}
