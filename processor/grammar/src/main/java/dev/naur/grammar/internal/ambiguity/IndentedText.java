package dev.naur.grammar.internal.ambiguity;

import dev.naur.internal.text.Marker;

/** Turns a text with the markers of indentation into the lines that would give those markers. */
final class IndentedText {
  private IndentedText() {}

  static String of(String marked) {
    StringBuilder out = new StringBuilder();
    int depth = 0;
    boolean lineEnded = false;
    for (int i = 0; i < marked.length(); i++) {
      char c = marked.charAt(i);
      if (c == Marker.NEWLINE.code()) {
        lineEnded = true;
      } else if (c == Marker.INDENT.code()) {
        depth++;
      } else if (c == Marker.DEDENT.code()) {
        depth--;
      } else if (!lineEnded) {
        out.append(c);
      } else if (!Character.isWhitespace(c)) {
        out.append('\n').append(" ".repeat(Math.max(depth, 0))).append(c);
        lineEnded = false;
      }
    }
    return out.toString();
  }
}
