package dev.naur.processor.emit.java;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {
  @Test
  void codeBreaksAtSpacesOutsideLiterals() {
    String line =
        "  return " + "at(p, \"a b\") || c == ' ' || c == '\"' || ".repeat(20) + "false;\n";
    assertEquals(line, broken(line).replace("\n      ", " "));
    assertFalse(broken(line).contains("+"));
  }

  /** Some shift of the text puts each of its chars at the margin. */
  @ParameterizedTest
  @ValueSource(strings = {"\\u00e9", "\\001", "\\\\", "\\\"", "//"})
  void aStringBreaksBetweenEscapes(String piece) {
    for (int shift = 0; shift < 6; shift++) {
      String line = "f(\"" + "x".repeat(shift) + piece.repeat(200) + "\");\n";
      assertEquals(line, broken(line).replace("\"\n    + \"", ""));
      String rest = broken(line).replace(piece, "");
      assertFalse(rest.contains("\\"), rest);
    }
  }

  @Test
  void aCommentStaysOneAndBeginsNoEscape() {
    for (int shift = 0; shift < 3; shift++) {
      String line = "//" + "x".repeat(shift) + "\\\\u".repeat(200) + "\n";
      assertEquals(line, broken(line).replace("\n    // ", ""));
      assertFalse(broken(line).contains("// \\u"));
    }
  }

  @Test
  void aCommentBreaksBetweenWords() {
    String line = "// " + "it's ".repeat(60) + "over\n";
    assertEquals(line, broken(line).replace("\n    // ", " "));
  }

  private static String broken(String line) {
    String text = LineBreaks.apply(line);
    assertTrue(text.lines().allMatch(part -> part.length() < 130), text);
    return text;
  }
}
