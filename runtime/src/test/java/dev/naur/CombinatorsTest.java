package dev.naur;

import static dev.naur.Outcomes.brief;
import static dev.naur.Outcomes.error;
import static dev.naur.Outcomes.readings;
import static dev.naur.Parsers.anyChar;
import static dev.naur.Parsers.digit;
import static dev.naur.Parsers.integer;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.letter;
import static dev.naur.Parsers.pure;
import static dev.naur.Parsers.string;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** Each method of {@link Parser} that makes another parser. */
class CombinatorsTest {
  private static final Parser<String> A = is('a');
  private static final Parser<String> A_OR_AB = A.or(string("ab"));

  @Test
  void mapAsAndText() {
    assertEquals(List.of("1/b", "2/"), readings(A_OR_AB.map(String::length), "ab"));
    assertEquals(List.of("null/"), readings(A.map(a -> null), "a"));
    assertEquals(List.of("7/b", "7/"), readings(A_OR_AB.as(7), "ab"));
    assertEquals("+007", brief(anyChar().then(integer().text()).parse("=+007")));
  }

  @Test
  void sequencesKeepOneValue() {
    assertEquals("b", brief(A.then(is('b')).parse("ab")));
    assertEquals("a", brief(A.followedBy(is('b')).parse("ab")));
    assertEquals("ab", brief(A_OR_AB.between(is('('), is(')')).parse("(ab)")));
  }

  @Test
  void orGivesBackButOtherwiseAndAtomicDoNot() {
    assertEquals("ab", brief(A_OR_AB.parse("ab")));
    assertEquals(List.of("a/b"), readings(A.otherwise(string("ab")), "ab"));
    assertEquals(List.of("a/b", "ab/"), readings(A_OR_AB.otherwise(anyChar()), "ab"));
    assertEquals(List.of("x/"), readings(A_OR_AB.otherwise(anyChar()), "x"));
    assertEquals(List.of("a/b"), readings(A_OR_AB.atomic(), "ab"));
    assertEquals("EXPECTED_EOF 1:2 @1", brief(A_OR_AB.atomic().parse("ab")));
    assertEquals(List.of(), readings(A.otherwise(string("ab")).then(is('c')), "abc"));
    assertEquals(List.of(), readings(A.many().atomic().then(A), "aa"));
  }

  @Test
  void repetitionsPreferMore() {
    assertEquals(List.of("Optional[a]/", "Optional.empty/a"), readings(A.optional(), "a"));
    assertEquals(List.of("[a, a]/", "[a]/a", "[]/aa"), readings(A.many(), "aa"));
    assertEquals(List.of("[a, a]/", "[a]/a"), readings(A.many1(), "aa"));
    assertEquals(List.of("[a, a]/,", "[a]/,a,", "[]/a,a,"), readings(A.sepBy(is(',')), "a,a,"));
    assertEquals(List.of("[a, a]/", "[a]/,a"), readings(A.sepBy1(is(',')), "a,a"));
    assertEquals(List.of(), readings(A.sepBy1(is(',')), ""));
    assertEquals("[a, a]", brief(A.many().followedBy(A).parse("aaa")));
  }

  @Test
  void onlyARequiredIterationMayBeEmpty() {
    assertEquals(List.of("[]/"), readings(pure(1).many(), ""));
    assertEquals(List.of("[1]/"), readings(pure(1).many1(), ""));
    assertEquals(List.of("Optional.empty/"), readings(pure(1).optional(), ""));
    assertEquals("[, a, ]", brief(A.many().text().sepBy(is(',')).parse(",a,")));
  }

  @Test
  void chainsGroupEachWay() {
    Parser<BinaryOperator<String>> minus = is('-').as((a, b) -> "(" + a + b + ")");
    assertEquals(
        List.of("((12)3)/", "(12)/-3", "1/-2-3"), readings(digit().chainLeft(minus), "1-2-3"));
    assertEquals(
        List.of("(1(23))/", "(12)/-3", "1/-2-3"), readings(digit().chainRight(minus), "1-2-3"));
  }

  @Test
  void flatMapAndFilterSeeEveryReading() {
    Parser<String> twice = letter().many1().text().flatMap(Parsers::string);
    assertEquals("abc", brief(twice.parse("abcabc")));
    assertEquals(List.of("aa/", "a/aa"), readings(twice, "aaaa"));
    assertEquals(
        List.of("[a, a]/a", "[]/aaa"), readings(A.many().filter(as -> as.size() % 2 == 0), "aaa"));
    assertEquals("REJECTED 1:1 @0", brief(integer().filter(n -> n < 256).parse("256")));
    assertEquals(List.of("a/b"), readings(A_OR_AB.filter(s -> 1 / (2 - s.length()) > 0), "ab"));
  }

  @Test
  void namedSpeaksOnlyForTheStart() {
    Parser<String> ab = A.then(is('b')).named("a pair");
    assertEquals(List.of("a pair"), error(ab.parse("x")).expected());
    assertEquals(List.of("'b'"), error(ab.parse("ax")).expected());
  }

  @Test
  void anExceptionCountsOnlyInTheChosenReading() {
    Parser<Integer> inverse = integer().map(n -> 1 / n);
    ParseError error = error(is('=').then(inverse).followedBy(is(';')).parse("=00;"));
    assertEquals("REJECTED 1:2 @1", brief(error));
    assertEquals("00", error.span().text());
    assertInstanceOf(ArithmeticException.class, error.cause().orElseThrow());
    assertEquals("REJECTED 1:1 @0", brief(inverse.as(1).parse("0")));
    assertEquals("0", brief(inverse.followedBy(is('!')).or(integer()).parse("0")));
  }

  @Test
  void anErrorPropagates() {
    Parser<String> broken =
        A.map(
            a -> {
              throw new AssertionError();
            });
    assertThrows(AssertionError.class, () -> broken.parse("a"));
    assertThrows(AssertionError.class, () -> broken.filter(a -> true).parse("a"));
  }

  @Test
  void readingsShareNoValue() {
    Parser<List<String>> marked =
        A.many()
            .map(
                list -> {
                  list.add("!");
                  return list;
                });
    assertEquals(
        List.of("[a, !]/b", "[a, !]/", "[!]/ab"),
        readings(marked.followedBy(pure("").or(is('b'))), "ab"));
  }
}
