package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One generated parser serves many threads, from its very first use. */
class SharedParserTest {
  private static final int THREADS = 8;
  private static final int FRESH_PARSERS = 10;

  /** A tag gives a letter back, which takes the engine; a huge number is rejected. */
  private static final String SUMS =
      """
      @Grammar
      @Skip("' '")
      @Rule("<sum> ::= '(' <sum> ')' | <number> | _:<tag> ':' <number>")
      @Rule("<tag> ::= [a-z]* 'z'")
      public interface Sums {
        Parser<Integer> sum();

        @Token("[0-9]+") Parser<Integer> number();

        @Rule("<sum> ::= <sum> '+' <sum> %left 1") static int add(int a, int b) { return a + b; }

        @Rule("<sum> ::= <sum> '*' <sum> %left 2") static int times(int a, int b) { return a * b; }
      }
      """;

  /** An action parses the text in brackets, while the parse that runs it has more to read. */
  private static final String NESTED =
      """
      @Grammar
      public interface Nested {
        Parser<List<Object>> s();

        @Rule("<s> ::= word:[a-z]+ '(' inner:<inner> ')' number:[0-9]+")
        static List<Object> of(Span word, Object inner, int number) {
          return List.of(word, inner, number);
        }

        @Token("([a-z]+ '()' [0-9]+)?")
        default Object inner(String text) {
          return text.isEmpty() ? text : s().parse(text).orElseThrow();
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyThreadGetsTheAnswersOfAThreadAlone(boolean compiled) throws Exception {
    Batch batch = new Batch(Map.of("Sums", SUMS), compiled);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<List<Answers>> shared = new ArrayList<>();
      for (int round = 0; round < FRESH_PARSERS; round++) {
        Parser<?> parser = batch.entry("Sums", "sum");
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<List<Answers>> work =
            () -> {
              start.await();
              return answers(parser);
            };
        for (Future<List<Answers>> done : pool.invokeAll(Collections.nCopies(THREADS, work))) {
          shared.add(done.get());
        }
      }
      List<Answers> alone = answers(batch.entry("Sums", "sum"));
      assertEquals(List.of("8", "2"), List.of(alone.get(0).parse(), alone.get(1).parse()));
      shared.forEach(answers -> assertEquals(alone, answers));
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void largeParsesAtOnceAndInsideEachOtherKeepTheirOwnText() throws Exception {
    Parser<?> parser = new Batch(Map.of("Nested", NESTED), true).entry("Nested", "s");
    List<Callable<ParseResult<?>>> parses = new ArrayList<>();
    for (int i = 0; i < 4 * THREADS; i++) {
      String input = large(i) + "(" + large(i + 1) + "()" + (i + 1) + ")" + i;
      parses.add(() -> parser.parse(input));
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<ParseResult<?>>> results = pool.invokeAll(parses);
      for (int i = 0; i < results.size(); i++) {
        List<?> outer = (List<?>) results.get(i).get().orElseThrow();
        assertHolds(i, outer);
        assertHolds(i + 1, (List<?>) outer.get(1));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Long enough for its array to be handed on, and of a length that differs from the next. */
  private static String large(int number) {
    return Character.toString('a' + number % 26).repeat(70_000 - 1000 * (number % 3));
  }

  private static void assertHolds(int number, List<?> value) {
    assertEquals(large(number), ((Span) value.get(0)).text());
    assertEquals(number, value.get(2));
  }

  private static List<Answers> answers(Parser<?> parser) {
    List<Answers> answers = new ArrayList<>();
    for (int n = 1; n <= 20; n++) {
      for (String rest : List.of(" + (1 + 6)", " * fizz: 2", " + * 2", " + 99999999999")) {
        answers.add(Answers.of(parser, n + rest, true));
      }
    }
    return answers;
  }
}
