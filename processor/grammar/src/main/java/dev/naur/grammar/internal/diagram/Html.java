package dev.naur.grammar.internal.diagram;

import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Unicode;
import java.util.Locale;

/** Puts users' text on a page, where it stays text. */
final class Html {
  private Html() {}

  /**
   * Markup that shows this text. What cannot be seen, but for line feeds, is shown as an escape.
   */
  static String text(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      out.append(
          switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\n' -> "\n";
            default -> Printer.visible(Character.toString(c));
          });
    }
    return out.toString();
  }

  static String code(String text) {
    return "<code>" + text(text) + "</code>";
  }

  /** The id of a rule's section. Different names have different ids. */
  static String anchor(String rule) {
    StringBuilder out = new StringBuilder("rule-");
    for (int c : rule.codePoints().toArray()) {
      boolean plain = Unicode.isAscii(c) && (Unicode.isLetterOrDigit(c) || c == '-');
      out.append(plain ? Character.toString(c) : String.format(Locale.ROOT, "_%x_", c));
    }
    return out.toString();
  }

  /** Markup as a link to a rule's section. */
  static String link(String rule, String markup) {
    return "<a href=\"#" + anchor(rule) + "\">" + markup + "</a>";
  }
}
