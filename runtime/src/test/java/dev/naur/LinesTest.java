package dev.naur;

import static dev.naur.Outcomes.error;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinesTest {
  private static final Parser<String> ANY = Parsers.takeWhile(c -> true);
  private static final Parser<Integer> NUMBER = Parsers.integer();

  @TempDir Path folder;

  @Test
  void splitsAsTheJdkDoesHoweverTheTextArrives() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String text = Trickle.randomText(random, "a", "\r", "\n", "\uD83D\uDE80");
      List<String> lines = briefs(ANY.parseLines(new Trickle(text, 1 + random.nextInt(3))));
      assertEquals(text.lines().toList(), lines);
    }
  }

  @Test
  void aBadLineHasItsOwnOffsetsAndDoesNotEndTheStream() {
    assertEquals(
        List.of("1", "EXPECTED_EOF 2:2 @1", "UNEXPECTED_EOF 3:1 @0", "4"),
        briefs(NUMBER.parseLines(new StringReader("1\r\n2x\r\r\n4"))));
  }

  @Test
  void maxLengthCountsForEachLine() {
    Parser<String> short3 = ANY.withLimits(Limits.defaults().withMaxLength(3));
    assertEquals(
        List.of("abc", "LIMIT_EXCEEDED 2:4 @3", "d"),
        briefs(short3.parseLines(new StringReader("abc\n" + "x".repeat(50_000) + "\r\nd"))));
  }

  @Test
  void aLineIsGivenWithoutWaitingForTheNext() {
    Trickle reader = new Trickle("1\r\n2\n", 1);
    Iterator<ParseResult<Integer>> lines = NUMBER.parseLines(reader).iterator();
    assertEquals(0, reader.given);
    assertEquals(1, lines.next().orElseThrow());
    assertEquals(2, reader.given);
  }

  @Test
  void theReaderIsLeftOpenAndItsFailureIsUnchecked() {
    Trickle reader = new Trickle("1\n", 9);
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(reader)) {
      assertEquals(List.of("1"), briefs(lines));
    }
    assertFalse(reader.closed);
    reader.close();
    assertThrows(UncheckedIOException.class, () -> briefs(NUMBER.parseLines(reader)));
  }

  @Test
  void byteOrderMarksChooseTheCharset() throws IOException {
    String line = "\u00e9\u4e16\uD83D\uDE80";
    for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
      byte[] bytes = ("\uFEFF" + (line + "\r\n").repeat(5000)).getBytes(charset);
      assertEquals(Collections.nCopies(5000, line), linesOf(bytes));
      assertEquals(List.of(), linesOf("\uFEFF".getBytes(charset)));
    }
    assertEquals(List.of(), linesOf(new byte[0]));
    assertEquals(List.of("a"), linesOf(new byte[] {'a'}));
    assertEquals(List.of("\uFFFD"), linesOf("\uFFFD".getBytes(UTF_8)));
  }

  @Test
  void malformedBytesSpoilOnlyTheirLine() throws IOException {
    assertEquals(
        List.of("a", "MALFORMED_INPUT 2:4 @3", "b", "MALFORMED_INPUT 4:1 @0"),
        linesOf("a\ncaf\u00e9 \u00e9\nb\r\u00e2\u0082".getBytes(ISO_8859_1)));
    assertEquals(
        List.of("MALFORMED_INPUT 1:1 @0", "b"),
        linesOf("\u00fe\u00ff\u00d8\0\0\n\0b".getBytes(ISO_8859_1)));
  }

  @Test
  void errorsNameTheFile() throws IOException {
    Path file = Files.write(folder.resolve("n.txt"), "1\n\u00e9\n".getBytes(ISO_8859_1));
    try (Stream<ParseResult<Integer>> lines = NUMBER.parseLines(file)) {
      assertEquals(
          file + ":2:1: byte 0xE9 is not valid UTF-8; the file may be in another charset",
          error(lines.toList().get(1)).message());
    }
    assertThrows(NoSuchFileException.class, () -> NUMBER.parseLines(folder.resolve("none")));
  }

  @Test
  void closingTheStreamClosesTheFile() throws IOException {
    Stream<ParseResult<Integer>> lines =
        NUMBER.parseLines(Files.writeString(folder.resolve("n.txt"), "1\n"));
    Iterator<ParseResult<Integer>> iterator = lines.iterator();
    lines.close();
    assertThrows(UncheckedIOException.class, iterator::next);
  }

  private List<String> linesOf(byte[] bytes) throws IOException {
    try (Stream<ParseResult<String>> lines =
        ANY.parseLines(Files.write(folder.resolve("lines.txt"), bytes))) {
      return briefs(lines);
    }
  }

  private static <T> List<String> briefs(Stream<ParseResult<T>> lines) {
    return lines.map(Outcomes::brief).toList();
  }
}
