package dev.naur.processor.emit.java;

/**
 * Breaks the long lines of a source file, at a space or inside a string or a comment. The file must
 * be ASCII, with no text block, and no long line in a block comment.
 */
public final class LineBreaks {
  private static final int WIDTH = 120;
  private static final int MAX_INDENT = 60;

  /** A longer string is broken where it stands, and not moved to the next line. */
  private static final int MAX_MOVED = 30;

  private enum Place {
    CODE,
    STRING,
    CHAR,
    COMMENT
  }

  private final String line;
  private final StringBuilder out;
  private final String newLine;
  private Place place = Place.CODE;

  /** Where the line in hand begins in the output, and its last space between tokens. */
  private int lineStart;

  private int lastSpace = -1;

  private LineBreaks(String line, StringBuilder out) {
    this.line = line;
    this.out = out;
    this.newLine =
        "\n" + " ".repeat(Math.min(line.length() - line.stripLeading().length() + 4, MAX_INDENT));
    this.lineStart = out.length();
  }

  public static String apply(String source) {
    StringBuilder out = new StringBuilder(source.length());
    for (String line : source.split("\n", 0)) {
      if (line.length() <= WIDTH || line.stripLeading().startsWith("*")) {
        out.append(line);
      } else {
        new LineBreaks(line, out).write();
      }
      out.append('\n');
    }
    return out.toString();
  }

  private void write() {
    int at = line.length() - line.stripLeading().length();
    out.append(line, 0, at);
    while (at < line.length()) {
      if (out.length() - lineStart >= WIDTH) {
        breakBefore(line.charAt(at));
      }
      int end = endOfPiece(at);
      enter(at);
      out.append(line, at, end);
      at = end;
    }
  }

  private void breakBefore(char next) {
    String prefix = place == Place.COMMENT ? newLine + "// " : newLine;
    boolean inString = place == Place.STRING && next != '"';
    if (lastSpace >= 0 && !(inString && out.length() - lastSpace > MAX_MOVED)) {
      out.replace(lastSpace, lastSpace + 1, prefix);
      lineStart = lastSpace + 1;
    } else if (inString || place == Place.COMMENT) {
      out.append(inString ? "\"" : "");
      lineStart = out.length() + 1;
      out.append(prefix).append(inString ? "+ \"" : "");
    }
    lastSpace = -1;
  }

  /** An escape is not broken, not even in a comment, where a backslash and a u would begin one. */
  private int endOfPiece(int at) {
    if (at + 1 == line.length() || line.charAt(at) != '\\') {
      return at + (place == Place.CODE && line.startsWith("//", at) ? 2 : 1);
    }
    char kind = line.charAt(at + 1);
    return Math.min(
        line.length(),
        at + (kind == 'u' ? 6 : place == Place.STRING && kind >= '0' && kind <= '3' ? 4 : 2));
  }

  private void enter(int at) {
    char c = line.charAt(at);
    if (place == Place.STRING || place == Place.CHAR) {
      place = c == (place == Place.STRING ? '"' : '\'') ? Place.CODE : place;
    } else if (c == ' ') {
      lastSpace = out.length();
    } else if (place == Place.COMMENT) {
      return;
    } else if (line.startsWith("//", at)) {
      place = Place.COMMENT;
      lastSpace = -1;
    } else if (c == '"' || c == '\'') {
      place = c == '"' ? Place.STRING : Place.CHAR;
    }
  }
}
