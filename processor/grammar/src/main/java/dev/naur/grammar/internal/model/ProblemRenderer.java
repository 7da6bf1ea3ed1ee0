package dev.naur.grammar.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows a problem as its user reads it. */
public final class ProblemRenderer {
  /** How many chars of a long line are quoted on either side of the fault's start. */
  private static final int REACH = 70;

  private ProblemRenderer() {}

  /**
   * The code and the message's first line, then the rule with a caret, then the rest of the
   * message.
   *
   * @param inheritedFrom the ancestor that holds the text, if the problem is shown for its heir
   */
  public static String render(Problem problem, @Nullable String inheritedFrom) {
    List<String> lines = new ArrayList<>(List.of(problem.message().split("\n")));
    lines.set(0, "[" + problem.code().id() + "] " + lines.get(0));
    List<String> quoted = quote(problem.place());
    lines.addAll(1, quoted);
    if (inheritedFrom != null) {
      lines.add(1, "inherited from " + inheritedFrom + (quoted.isEmpty() ? "" : ":"));
    }
    return String.join("\n", lines);
  }

  private static List<String> quote(Place place) {
    String text = place.source().text();
    if (text.isEmpty()) {
      return List.of();
    }
    int start = Math.min(place.start(), text.length());
    if (start == text.length()) {
      start = text.stripTrailing().length();
    }
    int lineStart = start;
    while (lineStart > 0 && !isBreak(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    int lineEnd = start;
    while (lineEnd < text.length() && !isBreak(text.charAt(lineEnd))) {
      lineEnd++;
    }
    int from = Math.max(lineStart, wholeCodePoint(text, start - REACH));
    int to = Math.min(lineEnd, wholeCodePoint(text, start + REACH));
    int end = Math.max(start, Math.min(place.end(), to));
    String before = (from > lineStart ? "..." : "") + visible(text.substring(from, start));
    String line = before + visible(text.substring(start, to)) + (to < lineEnd ? "..." : "");
    int carets = Math.max(1, width(visible(text.substring(start, end))));
    List<String> lines = new ArrayList<>();
    if (place.source().file() != null) {
      long number = text.substring(0, lineStart).lines().count() + 1;
      lines.add(place.source().file() + ":" + number + ":");
    }
    lines.add("  " + line);
    lines.add("  " + " ".repeat(width(before)) + "^".repeat(carets));
    return lines;
  }

  /** The offset, or the one before it if a cut there would split a surrogate pair. */
  private static int wholeCodePoint(String text, int offset) {
    boolean splits =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return splits ? offset - 1 : offset;
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '\t') {
        out.append("\\t");
      } else if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\x%02X", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
