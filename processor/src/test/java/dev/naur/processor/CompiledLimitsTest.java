package dev.naur.processor;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code stays within the limits of javac and of the stack, and can be interrupted. */
class CompiledLimitsTest {
  private static final int WORDS = 400_000;

  private static final String GRAMMARS =
      """
      import java.util.concurrent.atomic.AtomicInteger;

      public class G {
        /** The stack is at its deepest in the action of the innermost operand. */
        @Grammar @Skip("' '") @Rule("<s> ::= '(' <s> ')'")
        public interface Wide {
          Parser<Object> s();

          @Rule("<s> ::= 'x'")
          static Object x() {
            return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("Compiled")).count());
          }

          OPERATORS
        }

        @Grammar
        public interface Interrupted {
          AtomicInteger READ = new AtomicInteger();

          @Rule("<repetition> ::= <x>*") static Integer all(List<Integer> xs) { return 0; }
          @Rule("<left> ::= <x> | <left> <x>") static Integer leftwards() { return 0; }
          @Rule("<right> ::= '!' | <x> <right>") static Integer rightwards() { return 0; }
          @Rule("<tree> ::= <x> | '(' <tree> <tree> ')'") static Integer branch() { return 0; }

          Parser<Integer> repetition();
          Parser<Integer> left();
          Parser<Integer> right();
          Parser<Integer> tree();

          @Rule("<x> ::= 'x'")
          static Integer x() {
            Thread.currentThread().interrupt();
            return READ.incrementAndGet();
          }
        }

        @Grammar @Rule("<s> ::= LONGER")
        public interface Longer { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= 'LETTERS'i")
        public interface AnyCase { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= LISTS")
        public interface Lists { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= LEVELS | 'x'")
        public interface Levels { Parser<Node> s(); }
      }
      """
          .replace(
              "OPERATORS",
              each(
                  30,
                  "\n",
                  "@Rule(\"<s> ::= l:<s> '#;' r:<s> %left #\") static Object op#(Object l, Object r, Span at) { return l; }"))
          .replace(
              "LONGER",
              IntStream.rangeClosed(1, 120).mapToObj(n -> "[ab] ".repeat(n)).collect(joining("| ")))
          .replace("LETTERS", "\u00e9 ".repeat(6000))
          .replace("LISTS", "(".repeat(30) + "'x'" + each(30, "", " ++ '#;')"))
          .replace("LEVELS", each(160, " | ", "<s> '#;' <s> %left #"));

  private static URLClassLoader loader;

  /** The text so many times, with each number from 1 in place of #. */
  private static String each(int count, String separator, String text) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> text.replace("#", String.valueOf(n)))
        .collect(joining(separator));
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    loader = Javac.loader(new Javac().source("G", GRAMMARS).compileTo(folder));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Parser<?> parser(String grammar, String entry)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<?>) type.getMethod(entry).invoke(type.getConstructor().newInstance());
  }

  /** HotSpot's first compiler gives this rule frames of over 2 KB, so 50 is all that is safe. */
  @Test
  void aLargeRuleNestsLessDeeplyOnTheJavaStack() throws Exception {
    Parser<?> parser = parser("Wide", "s");
    FutureTask<List<Long>> calls =
        new FutureTask<>(
            () ->
                IntStream.range(0, 300)
                    .mapToObj(depth -> "(".repeat(depth) + "x 7; x" + ")".repeat(depth))
                    .map(input -> (Long) parser.parse(input).orElseThrow())
                    .toList());
    new Thread(null, calls, "parse", 256 * 1024).start();
    long most = Collections.max(calls.get());
    assertTrue(most > 20 && most < 50, "compiled calls on the stack: " + most);
  }

  @ParameterizedTest
  @ValueSource(strings = {"repetition", "left", "right", "tree"})
  void anInterruptStopsALongParse(String entry) throws Exception {
    AtomicInteger read =
        (AtomicInteger) loader.loadClass("G$Interrupted").getField("READ").get(null);
    read.set(0);
    String input =
        entry.equals("tree") ? tree(WORDS) : "x".repeat(WORDS) + (entry.equals("right") ? "!" : "");
    ParseResult<?> result = parser("Interrupted", entry).parse(input);
    assertTrue(Thread.interrupted());
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, failure.error().kind());
    assertTrue(read.get() < WORDS / 2, "actions that ran: " + read);
  }

  private static String tree(int leaves) {
    return leaves == 1 ? "x" : "(" + tree(leaves / 2).repeat(2) + ")";
  }

  @ParameterizedTest
  @CsvSource({"Longer, ab, 60, a", "AnyCase, '\u00c9 \u00e9 ', 3000, a", "Lists, x, 1, 30;"})
  void aLongRuleCompiles(String grammar, String piece, int count, String tooMuch) throws Exception {
    assertTrue(parser(grammar, "s").matches(piece.repeat(count)));
    assertFalse(parser(grammar, "s").matches(piece.repeat(count) + tooMuch));
  }

  @Test
  void theOperandsOfALargeRuleKeepTheirLevels() throws Exception {
    Node sum = (Node) parser("Levels", "s").parse("x159;x2;x160;x").orElseThrow();
    assertEquals(List.of("x159;x", "x160;x"), sum.children().stream().map(Node::text).toList());
  }
}
