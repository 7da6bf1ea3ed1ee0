package dev.naur;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parsing all that a stream, a reader or a file gives. */
class WholeInputsTest {
  private static final Parser<String> ALL = Parsers.takeWhile(c -> true);
  private static final Parser<String> TEN = ALL.withLimits(Limits.defaults().withMaxLength(10));

  private static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  private static byte[] marked(String text, String charset) {
    return ("\uFEFF" + text).getBytes(Charset.forName(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
  void aMarkTellsTheCharset(String charset, @TempDir Path folder) throws IOException {
    String text = "\u00E9\uD83D\uDE80\r\n\uFEFF\u0A0A\n\nb\r".repeat(2000);
    Path file = Files.write(folder.resolve("in"), marked(text, charset));
    assertEquals(text, ALL.parse(file).orElseThrow());
    assertEquals(text, ALL.parse(new ByteArrayInputStream(marked(text, charset))).orElseThrow());
    try (Stream<ParseResult<String>> lines = ALL.parseLines(file)) {
      assertEquals(text.lines().toList(), lines.parallel().map(ParseResult::orElseThrow).toList());
    }
    String ten = "\u20AC".repeat(10);
    assertEquals(ten, TEN.parse(new ByteArrayInputStream(marked(ten, charset))).orElseThrow());
  }

  @Test
  void badBytesAreMalformedInput(@TempDir Path folder) throws IOException {
    ParseError error = error(ALL.parse(new ByteArrayInputStream(new byte[] {'a', (byte) 0xE9})));
    assertEquals(ParseError.Kind.MALFORMED_INPUT, error.kind());
    assertEquals(1, error.offset());

    byte[] bytes = marked("a\nb\nc", "UTF-32BE");
    Arrays.fill(bytes, 12, 16, (byte) 0x7F);
    Path file = Files.write(folder.resolve("in"), bytes);
    assertTrue(error(ALL.parse(file)).message().contains("not valid UTF-32BE"));
    try (Stream<ParseResult<String>> lines = ALL.parseLines(file)) {
      assertEquals(List.of("a", "?", "c"), lines.map(line -> line.orElse("?")).toList());
    }
  }

  @Test
  void aReaderIsReadToItsEndAndLeftOpen() throws IOException {
    Trickle reader = new Trickle("abc".repeat(5000), 7);
    assertEquals("abc".repeat(5000), ALL.parse(reader).orElseThrow());
    assertFalse(reader.closed);
    assertEquals("", ALL.parse(InputStream.nullInputStream()).orElseThrow());
  }

  @Test
  void readingStopsAtTheLimit() throws IOException {
    Trickle reader = new Trickle("a".repeat(1000), 100);
    assertEquals(10, error(TEN.parse(reader)).offset());
    assertEquals(11, reader.given);

    InputStream in = new ByteArrayInputStream(("a" + "\u20AC".repeat(1000)).getBytes(UTF_8));
    ParseError error = error(TEN.parse(in));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error.kind());
    assertEquals(10, error.offset());
    assertTrue(in.available() > 2900);
  }

  @Test
  void aFilterGivesItsMessage() {
    Parser<Integer> even = Parsers.integer().filter(n -> n % 2 == 0, "an even number is needed");
    assertEquals(4, even.parse("4").orElseThrow());
    assertEquals(ParseError.Kind.REJECTED, error(even.parse("7")).kind());
    assertEquals("1:1: an even number is needed", error(even.parse("7")).message());
  }
}
