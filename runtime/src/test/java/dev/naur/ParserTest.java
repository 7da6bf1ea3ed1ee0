package dev.naur;

import static dev.naur.Outcomes.brief;
import static dev.naur.Outcomes.error;
import static dev.naur.Parsers.integer;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.letter;
import static dev.naur.Parsers.string;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way to run a {@link Parser} on text that is all there. */
class ParserTest {
  private static final Parser<List<Integer>> LIST =
      integer().sepBy(is(',')).between(is('['), is(']'));
  private static final Parser<List<String>> SPLITS = is('a').or(string("aa")).many();

  @Test
  void parseReadsTheWholeInput() {
    assertEquals("[1, 2]", brief(LIST.parse(CharBuffer.wrap("[1,2]"))));
    assertEquals("UNEXPECTED_EOF 1:4 @3", brief(LIST.parse("[1,")));
    assertEquals("UNEXPECTED_CHAR 1:3 @2", brief(LIST.parse("[1;")));
    assertEquals("UNEXPECTED_STRING 1:2 @1", brief(LIST.parse("[one]")));
    assertEquals("EXPECTED_EOF 1:4 @3", brief(LIST.parse("[1]]")));
  }

  @Test
  void anErrorListsAllThatWasExpectedAtTheFarthestOffset() {
    assertEquals(
        """
        list.txt:1:5: expected ',' or ']' but found ';'
          1 | [1,2;3]
            |     ^\
        """,
        error(LIST.parse("[1,2;3]", "list.txt")).render());
    assertEquals(List.of("']'", "integer"), error(LIST.parse("[")).expected());
    assertEquals(List.of("end of input", "letter"), error(letter().many().parse("a1")).expected());
  }

  @Test
  void files(@TempDir Path folder) throws IOException {
    Parser<String> word = letter().many().text();
    Path file = folder.resolve("word.txt");
    assertThrows(IOException.class, () -> word.parse(file));
    assertEquals("n\u00e9", brief(word.parse(Files.writeString(file, "\uFEFFn\u00e9"))));
    assertEquals("n\u00e9", brief(word.parse(Files.writeString(file, "n\u00e9", UTF_16))));
    Files.writeString(file, "n\u00e9", ISO_8859_1);
    assertEquals("n\u00e9", brief(word.parse(file, ISO_8859_1)));
    assertEquals("MALFORMED_INPUT 1:2 @1", brief(word.parse(file)));
    assertEquals(file.toString(), error(LIST.parse(file, ISO_8859_1)).span().sourceName());
  }

  @Test
  void prefixesCountFromTheStartOfTheInput() {
    assertEquals("Success[value=[1], end=3, rest='[2]']", LIST.parsePrefix("[1][2]").toString());
    assertEquals("Success[value=[2], end=6, rest='!']", LIST.parsePrefix("[1][2]!", 3).toString());
    assertEquals("UNEXPECTED_EOF 2:2 @5", brief(LIST.parsePrefix("[1]\n[", 4)));
    assertThrows(IndexOutOfBoundsException.class, () -> LIST.parsePrefix("[]", 3));
    assertThrows(IndexOutOfBoundsException.class, () -> LIST.parsePrefix("[]", -1));
  }

  @Test
  void parseAllListsEachParseThePreferredFirst() {
    assertEquals("[[a, a, a], [a, aa], [aa, a]]", SPLITS.parseAll("aaa").toList().toString());
    assertEquals("[a, a, a]", brief(SPLITS.parse("aaa")));
    assertEquals(0, SPLITS.parseAll("b").count());
  }

  @Test
  void readingsAreFoundWhenAskedFor() {
    assertEquals(3, SPLITS.parseAll("a".repeat(500)).limit(3).count());
    assertEquals(3, SPLITS.parsePrefixes("a".repeat(500)).limit(3).count());
    Iterator<Integer> values = SPLITS.map(list -> 2 / (list.size() - 1)).parseAll("aa").iterator();
    assertEquals(2, values.next());
    assertThrows(ParseException.class, values::next);
  }

  @Test
  void matchesRunsOnlyTheFunctionsItNeeds() {
    AtomicInteger calls = new AtomicInteger();
    Parser<Integer> counted = integer().map(calls::addAndGet);
    assertTrue(counted.matches("1"));
    assertFalse(counted.matches("1x"));
    assertEquals(0, calls.get());
    assertTrue(counted.filter(n -> n == 5).matches("5"));
    assertFalse(integer().filter(n -> n == 5).matches("6"));
  }
}
