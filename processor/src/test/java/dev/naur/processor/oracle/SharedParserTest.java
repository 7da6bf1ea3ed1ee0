package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Parser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
