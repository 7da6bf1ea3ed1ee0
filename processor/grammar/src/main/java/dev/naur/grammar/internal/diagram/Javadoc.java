package dev.naur.grammar.internal.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a doc comment into markup. It keeps paragraphs, code, emphasis and lists. Anything else,
 * such as a script, an image or a rule's name in angle brackets, is shown as text.
 */
final class Javadoc {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ");

  private static final Pattern MARK =
      Pattern.compile(
          "\\{@(?<inline>code|literal|linkplain|link|value)\\s+"
              + "|<(?<closes>/?)(?<tag>(?i:p|br|b|i|em|strong|code|pre|ul|ol|li))/?>"
              + "|&(?<entity>lt|gt|amp|quot|nbsp);"
              + "|(?m:^) *@(?<block>[a-zA-Z]+)\\b");

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  private Javadoc() {}

  static String markup(String comment) {
    return new Javadoc().convert(comment.strip().replace("\r", "").replace('\t', ' '));
  }

  private String convert(String comment) {
    Matcher mark = MARK.matcher(comment);
    int at = 0;
    while (mark.find(at)) {
      out.append(Html.text(comment.substring(at, mark.start())));
      at = mark.end();
      if (mark.group("inline") != null) {
        int end = closingBrace(comment, at);
        inline(mark.group("inline"), comment.substring(at, end));
        at = Math.min(end + 1, comment.length());
      } else if (mark.group("tag") != null) {
        tag(mark.group("tag").toLowerCase(Locale.ROOT), !mark.group("closes").isEmpty());
      } else if (mark.group("entity") != null) {
        out.append(Html.text(Objects.requireNonNull(ENTITIES.get(mark.group("entity")))));
      } else if (open.contains("pre")) {
        out.append(Html.text(mark.group()));
      } else {
        out.append("<br/><em>").append(mark.group("block")).append("</em>");
      }
    }
    out.append(Html.text(comment.substring(at)));
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private static int closingBrace(String comment, int from) {
    int depth = 0;
    for (int i = from; i < comment.length(); i++) {
      depth += comment.charAt(i) == '{' ? 1 : comment.charAt(i) == '}' ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return comment.length();
  }

  private void inline(String kind, String content) {
    String text = kind.startsWith("link") ? content.replaceFirst("^#", "") : content;
    out.append(kind.equals("literal") ? Html.text(text) : Html.code(text));
  }

  private void tag(String name, boolean closes) {
    if (name.equals("p") || name.equals("br")) {
      out.append(closes ? "" : name.equals("p") ? "<span class=\"break\"></span>" : "<br/>");
      return;
    }
    boolean nextItem = name.equals("li") && name.equals(open.peek());
    if (nextItem || (closes && open.contains(name))) {
      while (!name.equals(open.peek())) {
        close();
      }
      close();
    }
    if (!closes) {
      open.push(name);
      out.append('<').append(name).append('>');
    }
  }

  private void close() {
    out.append("</").append(open.pop()).append('>');
  }
}
