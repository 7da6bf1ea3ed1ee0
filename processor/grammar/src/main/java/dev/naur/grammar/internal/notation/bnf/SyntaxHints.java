package dev.naur.grammar.internal.notation.bnf;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.internal.text.CodePointSet;
import java.util.Locale;
import java.util.Optional;

/** Names the likely cause of text that cannot be read. */
public final class SyntaxHints {
  private SyntaxHints() {}

  static boolean isCurlyQuote(int c) {
    return c >= 0x2018 && c <= 0x201F;
  }

  /** An error at the next character. One that fits no notation gets a message of its own. */
  public static SyntaxError error(Cursor in, String message) {
    int c = in.peek();
    if (isCurlyQuote(c)) {
      return in.error("this is a curly quote; use a straight quote instead");
    } else if (c != Cursor.END && !Unicode.isVisible(c) && !Cursor.isSpace(c)) {
      String name = String.format(Locale.ROOT, "U+%04X", c);
      return in.error(
          "the invisible character " + name + " stands here; remove it, or use a plain space");
    }
    return in.error(message);
  }

  /** The error for what stands at the cursor in BNF, where nothing of its kind can. */
  static SyntaxError unexpected(Cursor in) {
    return error(in, cause(in));
  }

  /** The error for the bracket at {@code start}, whose closer does not stand at the cursor. */
  static SyntaxError unclosed(Cursor in, int start, String closer) {
    if (in.sees("%")) {
      return nearestItem(PercentItems.word(in)).isPresent()
          ? unknownPercent(in)
          : new SyntaxError(
              ProblemCode.OPERATOR_LEVEL,
              "a level stands after a whole alternative, not inside brackets",
              in.place(in.at, in.at + 1));
    } else if (in.sees(",")) {
      return unexpected(in);
    }
    char opener = in.text.charAt(start);
    String found = in.seesAnyOf(")]}") ? " before the " + in.text.charAt(in.at) : "";
    return in.error(
        in.place(start, start + 1),
        "this "
            + opener
            + " is not closed; add "
            + closer
            + found
            + ", or write '"
            + opener
            + "' for the character");
  }

  /** The error for a {@code %} at the cursor that begins neither a level nor an item. */
  static SyntaxError unknownPercent(Cursor in) {
    String word = PercentItems.word(in);
    return in.error(
        in.place(in.at, in.at + word.length()),
        word.matches("%([dbsi]|x\\p{XDigit}*)")
            ? "this is ABNF, which is read only from a file, named *.abnf or with notation = ABNF; here, write #x41, [#x30-#x39] or 'text'"
            : nearestItem(word)
                .map(item -> "there is no " + word + "; did you mean " + item + "?")
                .orElse(
                    "a level is %left, %right, %nonassoc or %prec and a number; to match %, put it in quotes"));
  }

  private static Optional<String> nearestItem(String word) {
    return RuleNames.nearest(word, PercentItems.WORDS);
  }

  private static String cause(Cursor in) {
    if (in.sees("(*") || in.sees("/*")) {
      return "this comment is not closed; end it with " + (in.sees("(*") ? "*)" : "*/");
    } else if (in.sees("::=") || in.sees(":=")) {
      return in.text.substring(0, in.at).stripTrailing().endsWith(")")
          ? "a rule's name must stand before ::=; that of a template has angle brackets, as in <list(item)> ::= ..."
          : "a rule's name must stand before ::=, as in <name> ::= ...";
    } else if (in.sees("?:") && in.text.startsWith("(", in.at - 1)) {
      return "a group is written ( ... ); to leave it out of the captures, write _:( ... )";
    }
    String quoted = Printer.quote(Character.toString(in.peek()));
    String advice =
        switch (in.peek()) {
          case ')', '}' -> "it closes nothing";
          case ']' -> "it closes nothing (a class ends at its first ], and holds no other class)";
          case '*', '+', '?' -> "it must follow the item that it applies to";
          case '-' -> "a difference needs an item on both sides";
          case '/' -> "alternatives are separated by |";
          case ',' -> "the items of a sequence are separated by spaces alone";
          case '#' -> "a comment begins with //, and a code point is written #x41";
          case '\\' -> "an escape stands inside quotes or a class, as in '\\n' or [\\d]";
          case ':' -> "a label is a plain name with the colon right after it, as in left:<expr>";
          case '^' ->
              "a rule needs no anchor, and a class is negated inside its brackets, as in [^a]";
          case '$' ->
              "a rule needs no anchor, and its action is the method or record that it stands on";
          case '`' -> "literals stand in straight quotes";
          default -> "";
        };
    return "unexpected "
        + quoted
        + (advice.isEmpty() ? "" : ": " + advice)
        + "; to match this character, put it in quotes";
  }

  static String unknownEscape(int c) {
    if (c == Cursor.END || !Unicode.isVisible(c)) {
      return "this backslash escapes nothing; write a backslash as \\\\ (in a Java string, \\\\\\\\)";
    }
    String escape = "\\" + Character.toString(c);
    return switch (c) {
      case 'd', 'w', 's' -> escape + " stands only in a class; write [" + escape + "]";
      case 'p', 'P' -> escape + " stands only in a class; write [" + escape + "{...}]";
      case 'D', 'W', 'S' ->
          "there is no escape " + escape + "; write [^" + escape.toLowerCase(Locale.ROOT) + "]";
      default ->
          "there is no escape "
              + escape
              + "; write a backslash as \\\\ (in a Java string, \\\\\\\\), and other characters as \\n \\r \\t \\f \\xHH or \\u{H...}";
    };
  }

  /** The class that was meant, if these are one-character literals in ascending order. */
  static Optional<String> range(Expr first, Expr last) {
    int from = Exprs.onlyCodePoint(first);
    int to = Exprs.onlyCodePoint(last);
    return from >= 0 && to > from
        ? Optional.of(Printer.print(CodePointSet.range(from, to)))
        : Optional.empty();
  }
}
