package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void eachKindOfLineBreakEndsOneLine() {
    Source source = new Source("a\nb\r\nc\rd\n", null);
    assertEquals(
        List.of("1:1", "1:2", "2:1", "2:2", "2:3", "3:1", "3:2", "4:1", "4:2", "5:1"),
        IntStream.rangeClosed(0, 9).mapToObj(source::place).toList());
  }

  @Test
  void columnsCountCodePoints() {
    Source source = new Source("🚀\uD83Dx\uDE80y", null);
    assertArrayEquals(
        new int[] {1, 1, 2, 3, 4, 5, 6}, IntStream.rangeClosed(0, 6).map(source::column).toArray());
  }

  @Test
  void theIndexAgreesWithCountingFromTheStart() {
    Random random = new Random(2);
    String[] pieces = {"a", "bcd", "🚀", "é", "\r\n", "\ra", "\n"};
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < 700) {
        text.append(pieces[random.nextInt(round % 4 == 0 ? 4 : pieces.length)]);
      }
      Source source = new Source(text.toString(), null);
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) != '\n' && !Character.isLowSurrogate(text.charAt(i))) {
          String[] lines = text.substring(0, i).split("\r\n|\r|\n", -1);
          long column = lines[lines.length - 1].codePoints().count() + 1;
          assertEquals(lines.length + ":" + column, source.place(i));
        }
      }
    }
  }

  @Test
  void threadsLookUpAMillionColumnsOfOneLine() {
    Source source = new Source("🚀".repeat(1_000_000), null);
    assertTrue(
        IntStream.rangeClosed(0, 1_000_000)
            .parallel()
            .allMatch(i -> source.column(2 * i) == i + 1));
  }

  @Test
  void aSliceCountsOffsetsAnewButNotLinesOrColumns() {
    Source slice = new Source("one\ntwo three\nfour", "in").slice(8, 18);
    assertEquals("three\nfour", slice.text());
    assertEquals("in:2:5", slice.place(0));
    assertEquals("in:3:2", slice.place(7));
    assertEquals("in:2:8", slice.slice(2, 5).place(1));
  }

  @Test
  void linesGoPastTheLargestIntAndColumnsStopThere() {
    Source source = new Source("abc\nd", null, 5_000_000_000L, Integer.MAX_VALUE - 1);
    assertEquals(Integer.MAX_VALUE, source.column(3));
    assertEquals("5000000001:1", source.place(4));
  }

  @Test
  void aSpanKnowsItsTextAndPlace() {
    Span span = new Source("one\ntwo three", "in.txt").span(8, 13);
    assertEquals(List.of(8, 13, 5), List.of(span.start(), span.end(), span.column()));
    assertEquals(2, span.line());
    assertEquals("three", span.text());
    assertEquals("in.txt", span.sourceName());
    assertEquals("in.txt:2:5 'three'", span.toString());
    assertEquals("", new Source("", null).span(0, 0).sourceName());
  }

  @Test
  void spansAreEqualWhereOffsetsAndTextAre() {
    Span span = new Source("abab", "x").span(0, 2);
    Span same = new Source("abc", "y").span(0, 2);
    assertEquals(span, same);
    assertEquals(span.hashCode(), same.hashCode());
    assertNotEquals(span, new Source("abab", "x").span(2, 4));
    assertNotEquals(span, new Source("acab", "x").span(0, 2));
  }

  @Test
  void aSpanOutsideTheTextIsRefused() {
    Source source = new Source("ab", null);
    assertThrows(IndexOutOfBoundsException.class, () -> source.span(1, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> source.span(2, 1));
  }
}
