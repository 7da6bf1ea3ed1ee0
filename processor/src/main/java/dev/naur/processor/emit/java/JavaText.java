package dev.naur.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import dev.naur.grammar.internal.model.Printer;
import java.util.ArrayList;
import java.util.List;

/** Writes users' text into Java source, so that it stays text. */
public final class JavaText {
  /** A constant holds 65,535 bytes, and a char takes up to three. */
  private static final int MAX_CONSTANT = 20_000;

  private static final int MAX_COMMENT_LINES = 24;

  private JavaText() {}

  public static String string(String text) {
    if (text.length() > MAX_CONSTANT) {
      return string(text.substring(0, MAX_CONSTANT))
          + ".concat("
          + string(text.substring(MAX_CONSTANT))
          + ")";
    }
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c == '"' ? "\\\"" : escape(c));
    }
    return out.append('"').toString();
  }

  public static String character(int c) {
    return c == '\'' ? "'\\''" : "'" + escape((char) c) + "'";
  }

  private static String escape(char c) {
    return switch (c) {
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          c < ' '
              ? "\\" + digits(c, 8, 3)
              : c < 0x7F ? String.valueOf(c) : "\\u" + digits(c, 16, 4);
    };
  }

  private static String digits(char c, int radix, int width) {
    String digits = Integer.toString(c, radix);
    return "0".repeat(width - digits.length()) + digits;
  }

  /** A comment that shows this text. */
  public static CodeBlock comment(String text) {
    List<String> lines = new ArrayList<>(text.lines().limit(MAX_COMMENT_LINES + 1).toList());
    if (lines.size() > MAX_COMMENT_LINES) {
      lines.set(MAX_COMMENT_LINES, "  ...");
    }
    CodeLines out = new CodeLines();
    lines.forEach(line -> out.add("// " + withoutEscapes(Printer.visible(line))));
    return out.build();
  }

  /** The compiler reads a backslash and a u as an escape, even in a comment. */
  private static String withoutEscapes(String line) {
    StringBuilder out = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      // A char beyond ASCII becomes such an escape when the file is written.
      out.append(backslashes % 2 == 1 && (c == 'u' || c >= 0x7F) ? "\\" : "").append(c);
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return out.toString();
  }
}
