package dev.naur.processor.notation;

import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.RuleText;
import dev.naur.processor.grammar.Unicode;
import java.util.function.IntPredicate;

/** A position in rule text. */
final class Cursor {
  /** What {@link #peek} gives at the end of the text. */
  static final int END = -1;

  private static final int BYTE_ORDER_MARK = 0xFEFF;

  final RuleText source;
  final String text;

  /** Where the text begins, after a byte order mark. */
  private final int first;

  int at;

  Cursor(RuleText source) {
    this.source = source;
    this.text = source.text();
    this.first = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    this.at = first;
  }

  static boolean isNameChar(int c) {
    return c == '-' || c == '_' || Unicode.isLetterOrDigit(c) || Unicode.isMark(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isSpace(int c) {
    return isBlank(c) || isLineBreak(c) || c == '\f';
  }

  boolean atEnd() {
    return at >= text.length();
  }

  int peek() {
    return peek(0);
  }

  /** The code point that stands this many chars ahead. */
  int peek(int ahead) {
    return at + ahead < text.length() ? text.codePointAt(at + ahead) : END;
  }

  int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean seesAnyOf(String characters) {
    return !atEnd() && characters.indexOf(peek()) >= 0;
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  String takeWhile(IntPredicate wanted) {
    int start = at;
    while (!atEnd() && wanted.test(peek())) {
      next();
    }
    return text.substring(start, at);
  }

  /** Whether only blanks stand between the start of its line and the offset. */
  boolean beginsLine(int offset) {
    int before = offset;
    while (before > first && isBlank(text.charAt(before - 1))) {
      before--;
    }
    return before == first || isLineBreak(text.charAt(before - 1));
  }

  /** The stretch from {@code start} to here. */
  Place from(int start) {
    return place(start, at);
  }

  Place place(int start, int end) {
    return new Place(source, Math.min(start, text.length()), Math.min(end, text.length()));
  }

  /** An error at the next character. */
  SyntaxError error(String message) {
    return error(place(at, at + Character.charCount(peek())), message);
  }

  /** An error in the stretch from {@code start} to here. */
  SyntaxError error(int start, String message) {
    return error(from(start), message);
  }

  SyntaxError error(Place place, String message) {
    return new SyntaxError(Code.SYNTAX, message, place);
  }
}
