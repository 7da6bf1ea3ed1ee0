package dev.naur;

import static dev.naur.Outcomes.brief;
import static dev.naur.Outcomes.error;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.lazy;
import static dev.naur.Parsers.not;
import static dev.naur.Parsers.pure;
import static dev.naur.Parsers.seq;
import static dev.naur.Parsers.string;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Hand-written parsers that are long, deep, explosive or left recursive. */
class LimitsTest {
  private static final int MILLION = 1_000_000;
  private static final Parser<String> A = is('a');
  private static final Parser<Integer> NESTED =
      fix(self -> self.between(is('('), is(')')).map(n -> n + 1).or(pure(0)));

  private static <T> Parser<T> fix(UnaryOperator<Parser<T>> body) {
    AtomicReference<Parser<T>> self = new AtomicReference<>();
    self.set(body.apply(lazy(self::get)));
    return self.get();
  }

  private static String onSmallStack(Callable<ParseResult<?>> parse) throws Exception {
    FutureTask<ParseResult<?>> task = new FutureTask<>(parse);
    new Thread(null, task, "small stack", 512 * 1024).start();
    return brief(task.get());
  }

  private static <T> Parser<T> chained(Parser<T> first, UnaryOperator<Parser<T>> link) {
    Parser<T> parser = first;
    for (int i = 0; i < 10_000; i++) {
      parser = link.apply(parser);
    }
    return parser;
  }

  private static String nest(int depth) {
    return "(".repeat(depth) + ")".repeat(depth);
  }

  private static void assertLimit(String name, ParseError error) {
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error.kind());
    assertTrue(error.message().contains(name), error.message());
  }

  @Test
  void tenThousandChainedCalls() throws Exception {
    String as = "a".repeat(10_001);
    assertEquals("a", onSmallStack(() -> chained(A, p -> p.or(is('b'))).parse("a")));
    assertEquals("a", onSmallStack(() -> chained(A, p -> is('b').or(p)).parse("a")));
    assertEquals("a", onSmallStack(() -> chained(A, p -> p.otherwise(is('b'))).parse("a")));
    assertEquals("a", onSmallStack(() -> chained(A, p -> p.then(A)).parse(as)));
    assertEquals("a", onSmallStack(() -> chained(A, A::then).parse(as)));
    assertEquals("a", onSmallStack(() -> chained(A, p -> p.flatMap(Parsers::string)).parse(as)));
    assertEquals("a", onSmallStack(() -> chained(A, p -> p.filter(a -> true)).parse("a")));
    assertEquals("10000", onSmallStack(() -> chained(pure(0), p -> p.map(n -> n + 1)).parse("")));
    assertEquals(
        "UNEXPECTED_CHAR 1:1 @0", onSmallStack(() -> chained(A, p -> p.or(is('b'))).parse("c")));
  }

  @Test
  void listsByRightRecursionAreNotDeep() throws Exception {
    String as = "a".repeat(MILLION);
    Parser<Integer> count = fix(self -> seq(A, self, (a, n) -> n + 1).or(pure(0)));
    assertEquals("1000000", onSmallStack(() -> count.parse(as)));
    assertEquals(
        "0",
        onSmallStack(() -> LimitsTest.<Integer>fix(self -> A.then(self).or(pure(0))).parse(as)));
    assertEquals("1000000", onSmallStack(() -> countFrom(0).parse(as)));
    Parser<BinaryOperator<Integer>> plus = pure(Integer::sum);
    assertEquals("1000000", onSmallStack(() -> A.as(1).chainRight(plus).parse(as)));
  }

  private static Parser<Integer> countFrom(int n) {
    return A.flatMap(a -> countFrom(n + 1)).or(pure(n));
  }

  @Test
  void depth() throws Exception {
    assertEquals("9000", onSmallStack(() -> NESTED.parse(nest(9000))));
    assertLimit("withMaxDepth", error(NESTED.parse(nest(11_000))));
    assertLimit(
        "withMaxDepth",
        assertThrows(ParseException.class, () -> NESTED.matches(nest(11_000))).error());
    Parser<Integer> deeper = NESTED.withLimits(Limits.defaults().withMaxDepth(200_000));
    assertEquals("100000", onSmallStack(() -> deeper.parse(nest(100_000))));
  }

  @Test
  void anErrorAfterALongRunNeedsNoChoiceForEachChar() {
    Parser<String> line =
        Parsers.takeWhile(c -> c != ';')
            .followedBy(is(';'))
            .withLimits(Limits.defaults().withMaxSteps(100_000));
    assertEquals("UNEXPECTED_EOF 1:1000001 @1000000", brief(line.parse("a".repeat(MILLION))));
  }

  @Test
  void length() {
    Parser<String> two = A.many().withLimits(Limits.defaults().withMaxLength(2)).text();
    assertEquals("aa", brief(two.parse("aa")));
    assertEquals("aa", brief(two.parsePrefix("baa", 1)));
    assertLimit("withMaxLength", error(two.parse("aaa")));
    assertLimit(
        "withMaxLength",
        assertThrows(ParseException.class, () -> two.parseAll("aaa").count()).error());
  }

  @Test
  void backtrackingIsNotExponential() {
    String as = "a".repeat(300);
    assertFalse(A.or(string("aa")).many().then(is('b')).matches(as));
    assertEquals("UNEXPECTED_EOF 1:301 @300", brief(A.many().many().then(is('b')).parse(as)));
    Parser<String> retried =
        fix(self -> A.then(self).then(is('x')).or(A.then(self).then(is('y'))).or(pure("")));
    assertEquals("y", brief(retried.parse(as + "y".repeat(300))));
  }

  @Test
  void onlyStepsBoundAFilter() {
    Parser<List<String>> endless =
        A.or(string("aa"))
            .many()
            .filter(list -> false)
            .withLimits(Limits.defaults().withMaxSteps(100_000));
    assertLimit("withMaxSteps", error(endless.parse("a".repeat(100))));
  }

  @Test
  void anInterruptStopsALongParseAndStaysSet() {
    Parser<List<String>> endless = A.or(string("aa")).many().filter(list -> false);
    Thread.currentThread().interrupt();
    try {
      assertEquals("a", brief(A.parse("a")));
      assertLimit("interrupted", error(endless.parse("a".repeat(100))));
      assertLimit("interrupted", error(A.many().parse("a".repeat(MILLION))));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static Parser<String> madeAnew() {
    return lazy(LimitsTest::madeAnew).then(A).or(A);
  }

  @Test
  void leftRecursionPointsToChainLeft() {
    List<Parser<String>> parsers =
        List.of(
            fix(self -> self.then(A).or(A)),
            fix(self -> is('b').optional().then(self).then(A).or(A)),
            fix(self -> not(self).then(A)),
            fix(self -> self.flatMap(a -> A).or(A)),
            fix(self -> self),
            madeAnew());
    for (Parser<String> parser : parsers) {
      String message =
          assertThrows(IllegalStateException.class, () -> parser.parse("aa")).getMessage();
      assertTrue(message.contains("chainLeft"), message);
    }
  }
}
