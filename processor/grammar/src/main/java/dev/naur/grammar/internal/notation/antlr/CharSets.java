package dev.naur.grammar.internal.notation.antlr;

import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.notation.scan.Cursor;
import dev.naur.grammar.internal.notation.scan.SyntaxError;
import dev.naur.grammar.internal.notation.scan.TextLimits;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/** Reads ANTLR's literals and sets of characters. */
final class CharSets {
  private static final String ESCAPED = "nrtbf\\";
  private static final String MEANT = "\n\r\t\b\f\\";
  private static final int NONE = -1;

  private CharSets() {}

  /** The text of {@code '…'}, which may be empty. */
  static String literal(AntlrScanner scanner) {
    Cursor in = scanner.in;
    int start = in.at;
    StringBuilder text = new StringBuilder();
    for (in.next(); !in.take("'"); ) {
      text.appendCodePoint(character(in, "'\"", start));
    }
    scanner.passSpace();
    return text.toString();
  }

  /** The members of {@code […]}. */
  static CodePointSet set(AntlrScanner scanner, boolean ignoresCase) {
    Cursor in = scanner.in;
    int start = in.at;
    List<CodePointSet> parts = new ArrayList<>();
    for (in.next(); !in.take("]"); ) {
      int from = in.at;
      if (in.sees("\\p") || in.sees("\\P")) {
        parts.add(property(in));
        continue;
      }
      int first = character(in, "]-", start);
      boolean isRange = in.sees("-") && !in.sees("-]") && in.take("-");
      int last = isRange ? character(in, "]-", start) : first;
      parts.add(range(first, last, ignoresCase, in.from(from)));
    }
    if (parts.isEmpty()) {
      throw in.error(start, "a set cannot be empty");
    }
    scanner.passSpace();
    return union(parts);
  }

  /** Halves the list, as one union after another would take quadratic time. */
  static CodePointSet union(List<CodePointSet> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }

  static CodePointSet range(int first, int last, boolean ignoresCase, Place place) {
    if (first > last) {
      throw new SyntaxError(ProblemCode.SYNTAX, "this range is empty; swap its ends", place);
    }
    return ignoresCase ? Lexer.inBothCases(first, last) : CodePointSet.range(first, last);
  }

  private static CodePointSet property(Cursor in) {
    int start = in.at;
    in.next();
    boolean negated = in.next() == 'P';
    String name = in.take("{") ? in.takeWhile(c -> c != '}' && c != ']' && c >= ' ') : "";
    if (name.isEmpty() || !in.take("}")) {
      throw in.error(start, "expected the name of a property in braces, as in \\p{L}");
    }
    CodePointSet set =
        Unicode.property(name)
            .orElseThrow(
                () ->
                    new SyntaxError(
                        ProblemCode.UNSUPPORTED,
                        "the Unicode property "
                            + name
                            + " is not supported; name a general category or a script, or list the ranges",
                        in.from(start)));
    return negated ? set.complement() : set;
  }

  /** Takes also the chars that stand for themselves after a backslash, and the opening sign. */
  private static int character(Cursor in, String plain, int opener) {
    int start = in.at;
    if (in.atEnd() || Cursor.isLineBreak(in.peek())) {
      throw in.error(
          in.place(opener, opener + 1),
          "this " + in.text.charAt(opener) + " is not closed on its line");
    } else if (!in.take("\\")) {
      return in.next();
    }
    int c = in.next();
    int meant =
        c == 'u'
            ? unicodeEscape(in, start)
            : ESCAPED.indexOf(c) >= 0
                ? MEANT.charAt(ESCAPED.indexOf(c))
                : plain.indexOf(c) >= 0 ? c : NONE;
    if (meant == NONE) {
      throw in.error(start, "ANTLR has no such escape; for a backslash, write \\\\");
    }
    return meant;
  }

  private static int unicodeEscape(Cursor in, int start) {
    boolean braced = in.take("{");
    int first = in.at;
    String digits = in.takeWhile(c -> (braced || in.at < first + 4) && Cursor.isHex(c));
    if (braced ? digits.isEmpty() || !in.take("}") : digits.length() < 4) {
      throw in.error(start, "expected four hexadecimal digits after \\u, or any in braces");
    }
    return TextLimits.codePoint(digits, 16, in.from(start));
  }
}
