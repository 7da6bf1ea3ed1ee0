package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Span;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ExcerptTest {
  private static void assertDrawn(String text, int start, int end, String line, String carets) {
    assertEquals(
        "  1 | " + line + "\n    | " + carets, Excerpt.of(new Source(text, null), start, end));
  }

  @Test
  void theGutterGrowsWithTheLineNumber() {
    Span span = new Source("let x = y;\n", "a.js", 1234, 1).span(8, 9);
    assertEquals(
        """
        a.js:1234:9: y is undefined
          1234 | let x = y;
               |         ^\
        """,
        span.render("y is undefined"));
  }

  @Test
  void anEmptySpanHasOneCaret() {
    assertDrawn("", 0, 0, "", "^");
    assertDrawn("ab", 2, 2, "ab", "  ^");
  }

  @Test
  void onlyTheFirstLineOfASpanIsShown() {
    assertDrawn("abc\r\ndef", 1, 7, "abc", " ^^");
    assertDrawn("abc\r\ndef", 3, 4, "abc", "   ^");
    assertDrawn("abc\r\ndef", 4, 5, "abc", "   ^");
  }

  @Test
  void caretsStayAlignedUnderTabsAndEscapes() {
    assertDrawn("\ta\tb", 3, 4, "    a    b", "         ^");
    assertDrawn("\033[2J\0x", 4, 5, "\\u001B[2J\\u0000x", "         ^^^^^^");
    assertDrawn("\\n\u202Ex", 3, 4, "\\n\\u202Ex", "        ^");
  }

  @Test
  void caretsStayAlignedUnderWideAndCombiningCharacters() {
    assertDrawn("日本🚀x", 2, 4, "日本🚀x", "    ^^");
    assertDrawn("e\u0301x", 2, 3, "e\u0301x", " ^");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    String run = "a".repeat(1000);
    assertDrawn("!" + run, 0, 1, "!" + "a".repeat(99) + "...", "^");
    assertDrawn(run + "!", 1000, 1001, "..." + "a".repeat(99) + "!", " ".repeat(102) + "^");
    assertDrawn(
        run + "!" + run,
        1000,
        2001,
        "..." + "a".repeat(60) + "!" + "a".repeat(39) + "...",
        " ".repeat(63) + "^".repeat(40));
  }

  @Test
  void aSliceShowsThatItsLineBeganEarlier() {
    assertEquals(
        "  1 | ...cd\n    |     ^", Excerpt.of(new Source("abcd", null).slice(2, 4), 1, 2));
  }

  @Test
  void noCutPartsASurrogatePair() {
    String text = ("🚀".repeat(40) + "a").repeat(4);
    Source source = new Source(text, null);
    for (int start = 0; start < text.length(); start++) {
      String drawn = Excerpt.of(source, start, start + 1);
      assertTrue(StandardCharsets.UTF_8.newEncoder().canEncode(drawn), drawn);
      assertFalse(drawn.contains("\\"), drawn);
    }
  }
}
