package dev.naur.internal.text;

import java.util.Arrays;

/** Draws a line of a source with carets under a part of it. */
public final class Excerpt {
  /** The most chars of a line that are shown. */
  private static final int WIDTH = 100;

  /** How many of them come before the caret, where the line is long on both sides. */
  private static final int BEFORE = 60;

  private static final String CUT = "...";

  /** The main blocks that terminals draw two cells wide: East Asian scripts and emoji. */
  private static final CodePointSet WIDE =
      CodePointSet.decode(
          "#1100;-#115F;#2E80;-#303E;#3041;-#A4CF;#AC00;-#D7A3;#F900;-#FAFF;#FE30;-#FE6F;"
              + "#FF01;-#FF60;#FFE0;-#FFE6;#1F300;-#1F64F;#1F680;-#1F6FF;#1F900;-#1FAFF;"
              + "#20000;-#3FFFD;");

  private Excerpt() {}

  /** Returns two lines. A span over several lines is marked to the end of its first. */
  public static String of(Source source, int start, int end) {
    String text = source.text();
    int caret = text.startsWith("\r\n", start - 1) ? start - 1 : Escapes.boundary(text, start);
    int before = 0;
    while (before < WIDTH && inLine(text, caret - before - 1)) {
      before++;
    }
    int after = 0;
    while (after < WIDTH && inLine(text, caret + after)) {
      after++;
    }
    before = Math.min(before, Math.max(BEFORE, WIDTH - after));
    int from = Escapes.boundary(text, caret - before);
    int to = Escapes.boundary(text, caret + Math.min(after, WIDTH - before));
    int markedTo = Escapes.boundary(text, Math.min(end, to));

    StringBuilder line = new StringBuilder(source.column(from) > 1 ? CUT : "");
    int indent = line.length();
    indent += draw(text, from, caret, line);
    int marked = draw(text, caret, markedTo, line);
    draw(text, markedTo, to, line);
    if (inLine(text, to)) {
      line.append(CUT);
    }
    String gutter = "  " + source.line(start);
    return (gutter + " | " + line + "\n")
        + (repeat(' ', gutter.length()) + " | " + repeat(' ', indent))
        + repeat('^', Math.max(1, marked));
  }

  private static String repeat(char c, int count) {
    char[] chars = new char[count];
    Arrays.fill(chars, c);
    return new String(chars);
  }

  private static boolean inLine(String text, int i) {
    return i >= 0 && i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r';
  }

  /** Appends a part of the text, and returns how many cells of a terminal it fills. */
  private static int draw(String text, int from, int to, StringBuilder line) {
    int cells = 0;
    for (int i = from; i < to; i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      // A real tab would be as wide as the reader's tab stops make it.
      String shown = c == '\t' ? "    " : Escapes.visible(c);
      line.append(shown);
      cells += shown.codePointAt(0) == c ? cells(c) : shown.length();
    }
    return cells;
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    return WIDE.contains(c) ? 2 : 1;
  }
}
