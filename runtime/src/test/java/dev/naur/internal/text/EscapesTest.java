package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class EscapesTest {
  @Test
  void quotingShowsEveryCharacterAndKeepsLiteralsApart() {
    assertEquals("'é🚀 \"'", Escapes.quote("é🚀 \""));
    assertEquals("'\\n\\r\\t\\f\\u0000\\u007F'", Escapes.quote("\n\r\t\f\0\177"));
    assertEquals("'\\\\n\\''", Escapes.quote("\\n'"));
    assertEquals(
        "'\\u00A0\\uFEFF\\uD800\\u{E0041}'",
        Escapes.quote("\u00A0\uFEFF\uD800" + Character.toString(0xE0041)));
  }
}
