package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Span;
import dev.naur.internal.text.EditedSource.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditedSourceTest {
  private static final String NEWLINE = String.valueOf(Marker.NEWLINE.code());
  private static final String OPEN = NEWLINE + Marker.INDENT.code();
  private static final String CLOSE = NEWLINE + Marker.DEDENT.code();

  private static final Source USER = new Source("f(a: #\n  b\n", "in");

  /** With {@code $} for each marker: {@code f(a:$$ #\n b$$\n}. */
  private static final Source MARKED =
      new EditedSource.Builder(USER).mark(4, OPEN, 9).mark(10, CLOSE, 11).build();

  private static List<Integer> range(Span span) {
    return List.of(span.start(), span.end());
  }

  @Test
  void noEditGivesTheBase() {
    assertSame(USER, new EditedSource.Builder(USER).build());
  }

  @Test
  void spansNeitherBeginNorEndInSkippedText() {
    assertEquals(List.of(0, 10), range(MARKED.span(0, 14)));
    assertEquals(List.of(9, 10), range(MARKED.span(4, 14)));
    assertEquals("b", MARKED.text(4, 14));
    assertEquals("f(a: #\n  b", MARKED.text(0, 14));
    assertEquals("in:2:3", MARKED.place(5));
  }

  @Test
  void theFirstPartOfAReplacementStandsForAllThatItReplaced() {
    Source repaired =
        new EditedSource.Builder(new Source("x aB", null)).replace(2, 4, "ab").build();
    assertEquals(List.of(2, 4), range(repaired.span(2, 3)));
    assertEquals(List.of(4, 4), range(repaired.span(3, 4)));
  }

  @Test
  void markersMatchNoText() {
    assertEquals(List.of(4, 4), range(MARKED.span(4, 6)));
    assertEquals("", MARKED.text(4, 6));
    assertEquals(Marker.INDENT, MARKED.markerAt(5));
    assertNull(MARKED.markerAt(6));
    assertEquals(4, MARKED.scanned(4));
    assertEquals(7, MARKED.scanned(5));
  }

  @Test
  void aDisguisedCharIsTheUsersOwnForActions() {
    Source source =
        new EditedSource.Builder(new Source("a" + NEWLINE + "b", null)).disguise(1, 2, '?').build();
    assertEquals("a?b", source.text());
    assertEquals(NEWLINE + "b", source.text(1, 3));
    assertEquals(List.of(1, 2), range(source.span(1, 2)));
  }

  @Test
  void spansLeaveOutWhatWasDeletedAtTheirEdges() {
    Source source = new EditedSource.Builder(new Source("a ; b", null)).replace(1, 4, "").build();
    assertEquals("ab", source.text(0, 2));
    assertEquals(List.of(0, 1), range(source.span(0, 1)));
    assertEquals(List.of(4, 5), range(source.span(1, 2)));
    assertEquals(List.of(0, 5), range(source.span(0, 2)));
  }

  @Test
  void repairsStandOnTopOfMarkers() {
    Source source =
        new EditedSource.Builder(MARKED).replace(4, 4, ")").makeUp(11, 12, "xyz").build();
    assertEquals("f(a:) #\n  xyz\n", source.withoutMarkers(0, source.text().length()));
    assertEquals(")", source.text(4, 5));
    assertEquals("xyz", source.text(5, 17));
    assertEquals(List.of(4, 4), range(source.span(4, 5)));
    assertEquals(List.of(9, 10), range(source.span(12, 15)));
    assertFalse(source.isMadeUp(0, 12));
    assertTrue(source.isMadeUp(0, 13));
    assertFalse(source.isMadeUp(15, 17));
    assertEquals(List.of(new Change(4, 5, 4, 4), new Change(12, 15, 9, 10)), source.changes());
  }

  @Test
  void markersStandOnTopOfRepairs() {
    Source repaired =
        new EditedSource.Builder(new Source("a\n=\n", null)).makeUp(3, 3, "x").build();
    Source source =
        new EditedSource.Builder(repaired).mark(1, NEWLINE, 2).mark(4, NEWLINE, 5).build();
    assertEquals("=x", source.text(3, 6));
    assertFalse(source.isMadeUp(0, 4));
    assertTrue(source.isMadeUp(0, 6));
    assertEquals(List.of(new Change(4, 5, 3, 3)), source.changes());
  }
}
