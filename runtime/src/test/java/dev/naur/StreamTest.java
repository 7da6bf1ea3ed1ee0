package dev.naur;

import static dev.naur.Outcomes.brief;
import static dev.naur.Outcomes.error;
import static dev.naur.Parsers.anyChar;
import static dev.naur.Parsers.choice;
import static dev.naur.Parsers.eof;
import static dev.naur.Parsers.integer;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.lookahead;
import static dev.naur.Parsers.not;
import static dev.naur.Parsers.primitive;
import static dev.naur.Parsers.pure;
import static dev.naur.Parsers.satisfy;
import static dev.naur.Parsers.string;
import static dev.naur.Parsers.takeWhile;
import static dev.naur.Parsers.token;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StreamTest {
  private static final Parser<Integer> STATEMENT = integer().followedBy(is(';'));

  @Test
  void givesWhatParsePrefixGivesHoweverTheTextArrives() {
    List<Parser<String>> parsers =
        List.of(
            satisfy(c -> c != '!'),
            choice(string("aab"), string("a\r\n"), string("\uD83D\uDE80a"), satisfy(c -> c != '!')),
            is('a').many().then(is('b')).text().or(anyChar()),
            is('a').followedBy(not(string("ab"))).as("lone").or(anyChar()),
            anyChar().followedBy(eof()).as("last").or(anyChar()),
            anyChar().followedBy(lookahead(takeWhile(c -> c != '!').then(is('!')))).or(is('!')),
            string("ab").otherwise(anyChar()).flatMap(c -> string(c).many().text().map(c::concat)),
            takeWhile(c -> c != 'b').followedBy(is('b')));
    Random random = new Random(2);
    for (int i = 0; i < 4000; i++) {
      Parser<String> parser = parsers.get(i % parsers.size());
      String text =
          Trickle.randomText(random, "a", "a", "b", "\r", "\n", "\uD83D\uDE80")
              + (random.nextBoolean() ? "!" : "");
      Reader reader =
          random.nextBoolean() ? new StringReader(text) : new Trickle(text, 1 + random.nextInt(3));
      assertEquals(byPrefixes(parser, text), streamed(parser, reader), i + ": " + text);
    }
  }

  private static List<String> byPrefixes(Parser<String> parser, String text) {
    List<String> all = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      ParseResult<String> result = parser.parsePrefix(text, at);
      if (!(result instanceof ParseResult.Success<String> match)) {
        ParseError error = error(result);
        all.add(error.line() + ":" + error.column() + " @" + (error.offset() - at));
        break;
      }
      all.add(match.value());
      at = match.end();
    }
    return all;
  }

  private static List<String> streamed(Parser<String> parser, Reader reader) {
    List<String> all = new ArrayList<>();
    try {
      parser.stream(reader).forEach(all::add);
    } catch (ParseException e) {
      all.add(e.error().line() + ":" + e.error().column() + " @" + e.error().offset());
    }
    return all;
  }

  @Test
  void waitsForNoMoreTextThanTheMatchNeeds() {
    Trickle reader = new Trickle("12;345;", 1);
    Iterator<Integer> numbers = STATEMENT.stream(reader).iterator();
    assertEquals(0, reader.given);
    assertEquals(12, numbers.next());
    assertEquals(3, reader.given);
    assertEquals(345, numbers.next());
    assertFalse(numbers.hasNext());
  }

  @Test
  void anEmptyMatchIsAnErrorButAnEmptyInputIsNot() {
    Parser<String> as = takeWhile(c -> c == 'a');
    assertEquals(List.of(), as.stream(new StringReader("")).toList());
    assertEquals(
        "1:3: the parser matched nothing here, so the stream cannot go on",
        failure(as, "aab").message());
  }

  @Test
  void anErrorQuotesAWholeWordWhereverTheWindowEnds() {
    for (int spaces = 0; spaces < 200; spaces++) {
      assertEquals(
          "unexpected", failure(token(integer()), " ".repeat(spaces) + "unexpected").found());
    }
  }

  @Test
  void maxLengthCountsForEachMatch() {
    Limits three = Limits.defaults().withMaxLength(3);
    assertEquals(
        3000, STATEMENT.withLimits(three).stream(new StringReader("12;".repeat(3000))).count());
    assertEquals("LIMIT_EXCEEDED 1:7 @3", brief(failure(STATEMENT.withLimits(three), "12;123;")));
    assertEquals(
        "LIMIT_EXCEEDED 1:4 @3", brief(failure(STATEMENT.withLimits(three), "0".repeat(99_999))));
  }

  @Test
  void theWindowShrinksAfterALongMatch() {
    AtomicLong seen = new AtomicLong();
    Parser<String> measure =
        primitive(
            (input, at) -> {
              seen.addAndGet(input.length());
              return pure("").parsePrefix(input, at);
            });
    String text = "0".repeat(500_000) + ";" + "1;".repeat(5000);
    assertEquals(5001, measure.then(STATEMENT).stream(new Trickle(text, 1 << 30)).count());
    assertTrue(seen.get() < 20L * text.length(), seen + " chars were shown to the parser");
  }

  @Test
  void aPrimitiveSeesPastItsMatch() {
    Pattern decimal = Pattern.compile("\\d+(\\.\\d+)?");
    Parser<String> number =
        primitive(
            (input, at) -> {
              Matcher matcher = decimal.matcher(input).region(at, input.length());
              return matcher.lookingAt()
                  ? pure(matcher.group()).parsePrefix(input, matcher.end())
                  : Parsers.<String>fail("number").parsePrefix(input, at);
            });
    assertEquals(List.of("12.5"), number.stream(new Trickle("12.5", 1)).toList());
  }

  @Test
  void theReaderIsLeftOpenAndItsFailureIsUnchecked() {
    Trickle reader = new Trickle("1;", 9);
    try (Stream<Integer> numbers = STATEMENT.stream(reader)) {
      assertEquals(List.of(1), numbers.toList());
    }
    assertFalse(reader.closed);
    reader.close();
    assertThrows(UncheckedIOException.class, () -> STATEMENT.stream(reader).toList());
  }

  private static ParseError failure(Parser<?> parser, String text) {
    return assertThrows(ParseException.class, () -> parser.stream(new StringReader(text)).toList())
        .error();
  }
}
