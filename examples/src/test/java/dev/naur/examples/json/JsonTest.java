package dev.naur.examples.json;

import static dev.naur.examples.Checks.compiled;
import static dev.naur.examples.Checks.data;
import static dev.naur.examples.Checks.error;
import static dev.naur.examples.Checks.place;
import static dev.naur.examples.Checks.readsAsSaved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  private static final Parser<Object> JSON = new JsonParser().json();
  private static final ObjectMapper JACKSON = new ObjectMapper();

  /** Compiled rules tell how far they looked, and so which edits matter to the next match. */
  @Test
  void aLoopOfPrefixesSeesAnEditDeepInItsNextMatch() {
    String letters = "a".repeat(5000);
    StringBuilder text = new StringBuilder("[1][2]\"" + letters + "\"" + "[3]".repeat(5000));
    assertTrue(new JsonParser().json().parsePrefix(text, 3).isSuccess());
    text.setCharAt(5006, 'b');
    assertEquals(
        letters.substring(1) + "b", new JsonParser().json().parsePrefix(text, 6).orElseThrow());
  }

  @Test
  void values() {
    assertEquals(
        Map.of("a", Arrays.asList(true, false, null, Map.of(), List.of()), "", "x"),
        JSON.parse(" {\"a\": 0, \"a\" : [true,false , null,{ },[ ]], \"\":\"x\"}\n").orElseThrow());
    assertEquals("{b=1, a=2}", JSON.parse("{\"b\":1,\"a\":2}").orElseThrow().toString());
  }

  @Test
  void numbersHaveTheSmallestTypeThatHoldsThem() {
    assertEquals(
        List.of(
            0,
            Integer.MIN_VALUE,
            1L << 31,
            Long.MIN_VALUE,
            BigInteger.ONE.shiftLeft(63),
            100.0,
            -0.0,
            0.0015),
        JSON.parse(
                "[-0, -2147483648, 2147483648, -9223372036854775808, 9223372036854775808, 1E2, -0.0, 1.5e-3]")
            .orElseThrow());
  }

  @Test
  void escapesAreDecoded() {
    assertEquals(
        " a\b\f\n\r\t/\\\"b\uD83D\uDE80 ",
        JSON.parse("\" a\\b\\f\\n\\r\\t\\/\\\\\\\"b\\ud83d\\uDE80 \"").orElseThrow());
  }

  @Test
  void errors() {
    assertEquals(
        "1:7: expected ',' or ']' but found 'true'", error(JSON.parse("[1, 2 true]")).message());
    assertEquals("UNEXPECTED_CHAR 1:4", place(JSON.parse("[1,]")));
    assertEquals("EXPECTED_EOF 1:2", place(JSON.parse("01")));
    assertEquals("UNEXPECTED_EOF 1:1", place(JSON.parse("")));
    assertTrue(error(JSON.parse("[\"ab\n")).message().endsWith("<string> that began at 1:2"));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error(JSON.parse("[".repeat(100_000))).kind());
  }

  @Test
  void aStreamOfValuesEndsQuietlyInWhiteSpace() {
    assertEquals(
        "[{a=1}, [2], 34, null]",
        JSON.stream(new StringReader("{\"a\":1}[2]\r\n34 null \n")).toList().toString());
    assertEquals(0, JSON.stream(new StringReader(" \n")).count());
    String many = "{\"a\": [1.5, \"x\\ny\", true]} 12345\n".repeat(2000);
    assertEquals(2, JSON.stream(new StringReader(many)).distinct().count());
  }

  @Test
  void readsFilesAsPeopleSaveThem(@TempDir Path folder) throws IOException {
    readsAsSaved(JSON, "order.json", folder);
  }

  @Test
  void acceptsWhatJsonTestSuiteRequires() throws IOException {
    for (Path file : data("json", "y_.*", 94)) {
      assertEquals(
          JACKSON.readValue(file.toFile(), Object.class), compiled(JSON, file), file.toString());
    }
  }

  @Test
  void refusesWhatJsonTestSuiteForbids() throws IOException {
    for (Path file : data("json", "n_.*", 170)) {
      assertFalse(JSON.parse(file).isSuccess(), file.toString());
    }
  }

  @Test
  void givesAnAnswerWhereJsonTestSuiteAllowsEither() throws IOException {
    for (Path file : data("json", "i_.*", 18)) {
      ParseResult<Object> result = JSON.parse(file);
      assertTrue(result.isSuccess() || error(result).render().startsWith(file.toString()));
    }
  }

  @Test
  void theHeirsGiveTheSameVerdictsAndValues() throws IOException {
    for (Parser<Object> heir :
        List.of(new RecordJsonParser().json(), new TokenJsonParser().json())) {
      for (Path file : data("json", "y_.*", 94)) {
        assertEquals(compiled(JSON, file), compiled(heir, file), file.toString());
      }
      for (Path file : data("json", "n_.*", 170)) {
        assertFalse(heir.parse(file).isSuccess(), file.toString());
      }
    }
  }

  @Test
  void largeFilesEqualJacksonsValues() throws IOException {
    for (Path file : data("bench", ".*\\.json", 3)) {
      assertTrue(
          JACKSON.readValue(file.toFile(), Object.class).equals(compiled(JSON, file)),
          file.toString());
    }
  }
}
