package dev.naur;

import static dev.naur.Outcomes.brief;
import static dev.naur.Outcomes.error;
import static dev.naur.Outcomes.readings;
import static dev.naur.Parsers.alphanumeric;
import static dev.naur.Parsers.anyChar;
import static dev.naur.Parsers.choice;
import static dev.naur.Parsers.digit;
import static dev.naur.Parsers.eof;
import static dev.naur.Parsers.fail;
import static dev.naur.Parsers.integer;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.lazy;
import static dev.naur.Parsers.letter;
import static dev.naur.Parsers.lookahead;
import static dev.naur.Parsers.lower;
import static dev.naur.Parsers.not;
import static dev.naur.Parsers.pair;
import static dev.naur.Parsers.primitive;
import static dev.naur.Parsers.pure;
import static dev.naur.Parsers.satisfy;
import static dev.naur.Parsers.seq;
import static dev.naur.Parsers.spaces;
import static dev.naur.Parsers.string;
import static dev.naur.Parsers.takeWhile;
import static dev.naur.Parsers.token;
import static dev.naur.Parsers.upper;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each parser that {@link Parsers} makes. */
class ParsersTest {
  private static final String ROCKET = "\uD83D\uDE80";

  @Test
  void pureFailAndEof() {
    assertEquals(List.of("7/x"), readings(pure(7), "x"));
    assertEquals(List.of("null/"), readings(pure(null), ""));
    assertEquals(List.of(), readings(fail("a date"), "x"));
    assertEquals(List.of("a date"), error(fail("a date").parse("x")).expected());
    assertEquals(List.of("null/"), readings(eof(), ""));
    assertEquals(List.of("end of input"), error(eof().parsePrefix("x")).expected());
  }

  @Test
  void aCharacterIsACodePoint() {
    assertEquals(List.of(ROCKET + "/!"), readings(anyChar(), ROCKET + "!"));
    assertEquals(List.of(ROCKET + "/"), readings(is(0x1F680), ROCKET));
    assertEquals(List.of(ROCKET + "/"), readings(satisfy(c -> c > 0xFFFF), ROCKET));
    assertEquals(List.of("\uD83D/x"), readings(anyChar(), "\uD83Dx"));
    assertEquals(List.of(), readings(is(0xD83D), ROCKET));
    assertEquals("UNEXPECTED_EOF 1:1 @0", brief(anyChar().parse("")));
  }

  @Test
  void classes() {
    String all = "aZ5\u00e9\u0416\u4e16\u0663_ ";
    assertEquals("5", kept(digit(), all));
    assertEquals("aZ\u00e9\u0416\u4e16", kept(letter(), all));
    assertEquals("a\u00e9", kept(lower(), all));
    assertEquals("Z\u0416", kept(upper(), all));
    assertEquals("aZ5\u00e9\u0416\u4e16", kept(alphanumeric(), all));
    assertEquals(List.of("digit", "letter"), error(letter().or(digit()).parse("_")).expected());
  }

  private static String kept(Parser<String> one, String text) {
    return String.join("", one.or(anyChar().as("")).many().parse(text).orElseThrow());
  }

  @Test
  void aStringCountsAsAWhole() {
    assertEquals(List.of("ab/c"), readings(string("ab"), "abc"));
    assertEquals(List.of("/c"), readings(string(""), "c"));
    assertEquals(
        "1:1: expected 'true' but found 'trUe'; did you mean 'true'?",
        error(string("true").parse("trUe")).message());
  }

  @Test
  void runsGiveNothingBack() {
    assertEquals(List.of("aa/b"), readings(takeWhile(c -> c == 'a'), "aab"));
    assertEquals(List.of("/b"), readings(takeWhile(c -> c == 'a'), "b"));
    assertEquals(List.of(), readings(takeWhile(c -> c == 'a').then(is('a')), "aa"));
    assertEquals(List.of(" \t\r\n/x"), readings(spaces(), " \t\r\nx"));
    assertEquals(List.of("x/y"), readings(token(is('x')), "  x \ny"));
  }

  @Test
  void integers() {
    assertEquals(List.of("-12/x"), readings(integer(), "-12x"));
    assertEquals("7", brief(integer().parse("+007")));
    assertEquals("-2147483648", brief(integer().parse("-2147483648")));
    assertEquals("REJECTED 1:2 @1", brief(is('=').then(integer()).parse("=2147483648")));
    assertEquals("REJECTED 1:1 @0", brief(integer().then(is('=')).parse("2147483648=")));
    assertEquals(List.of("integer"), error(integer().parse("x")).expected());
    assertEquals(List.of("digit"), error(integer().parse("-x")).expected());
  }

  @Test
  void sequencesKeepTheirOrder() {
    Parser<String> x = anyChar();
    assertEquals("ba", brief(seq(x, x, (a, b) -> b + a).parse("ab")));
    assertEquals("cba", brief(seq(x, x, x, (a, b, c) -> c + b + a).parse("abc")));
    assertEquals("dcba", brief(seq(x, x, x, x, (a, b, c, d) -> d + c + b + a).parse("abcd")));
    assertEquals(
        "edcba", brief(seq(x, x, x, x, x, (a, b, c, d, e) -> e + d + c + b + a).parse("abcde")));
    assertEquals(
        "fedcba",
        brief(seq(x, x, x, x, x, x, (a, b, c, d, e, f) -> f + e + d + c + b + a).parse("abcdef")));
    assertEquals(Map.entry("a", 1), pair(x, integer()).parse("a1").orElseThrow());
    assertEquals("null=a", brief(pair(pure(null), x).parse("a")));
  }

  @Test
  void theLastPartOfASequenceVariesFirst() {
    Parser<String> as = is('a').many().text();
    assertEquals(
        List.of("aa=/", "a=a/", "a=/a", "=aa/", "=a/a", "=/aa"), readings(pair(as, as), "aa"));
  }

  @Test
  void choiceHasEveryReadingInOrder() {
    assertEquals(
        List.of("/ab", "ab/", "a/b"), readings(choice(pure(""), string("ab"), is('a')), "ab"));
    assertEquals(List.of(), readings(choice(), "ab"));
    assertEquals("UNEXPECTED_CHAR 1:1 @0", brief(choice().parse("a")));
  }

  private static Parser<Integer> depth() {
    return lazy(ParsersTest::depth).between(is('('), is(')')).map(n -> n + 1).or(pure(0));
  }

  @Test
  void lazyAllowsRecursion() {
    assertEquals("3", brief(depth().parse("((()))")));
    assertEquals("1:4: expected ')' but found end of input", error(depth().parse("(()")).message());
  }

  @Test
  void lookaheadsReadNothing() {
    assertEquals(List.of("null/b"), readings(not(is('a')), "b"));
    assertEquals(List.of(), readings(not(is('a')), "a"));
    assertEquals(List.of("[a, a]/aab"), readings(lookahead(is('a').many()), "aab"));
    assertEquals(List.of(), readings(lookahead(is('a')), "b"));
    assertEquals(0, error(lookahead(is('a').then(is('b'))).parsePrefix("ac")).offset());
  }

  @Test
  void aPrimitiveIsAUsersFunction() {
    Parser<Integer> two =
        primitive(
            (input, at) ->
                at + 2 <= input.length()
                    ? pure(at).parsePrefix(input, at + 2)
                    : Parsers.<Integer>fail("two chars").parsePrefix(input, at));
    assertEquals("[0, 2]", brief(two.many().parse("abcd")));
    assertEquals(
        "1:3: expected two chars but found 'c'", error(two.then(two).parse("abc")).message());
    Parser<Integer> backwards = primitive((input, at) -> pure(0).parsePrefix(input, 0));
    assertThrows(IllegalStateException.class, () -> anyChar().then(backwards).parse("a"));
  }
}
