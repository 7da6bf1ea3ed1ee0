package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.model.Unicode;
import java.util.function.IntPredicate;

/** A position in rule text. */
public final class Cursor {
  /** What {@link #peek} gives at the end of the text. */
  public static final int END = -1;

  private static final int BYTE_ORDER_MARK = 0xFEFF;

  public final RuleText source;
  public final String text;

  /** Where the text begins, after a byte order mark. */
  private final int first;

  public int at;

  public Cursor(RuleText source) {
    this.source = source;
    this.text = source.text();
    this.first = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    this.at = first;
  }

  public static boolean isNameChar(int c) {
    return c == '-' || c == '_' || Unicode.isLetterOrDigit(c) || Unicode.isMark(c);
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isHex(int c) {
    return Unicode.isAscii(c) && Character.digit(c, 16) >= 0;
  }

  public static boolean isAsciiLetter(int c) {
    return Unicode.isAscii(c) && Unicode.isLetter(c);
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isSpace(int c) {
    return isBlank(c) || isLineBreak(c) || c == '\f';
  }

  public boolean atEnd() {
    return at >= text.length();
  }

  public int peek() {
    return peek(0);
  }

  /** The code point that stands this many chars ahead. */
  public int peek(int ahead) {
    return at + ahead < text.length() ? text.codePointAt(at + ahead) : END;
  }

  public int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  public boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  public boolean seesAnyOf(String characters) {
    return !atEnd() && characters.indexOf(peek()) >= 0;
  }

  public boolean take(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  public String takeWhile(IntPredicate wanted) {
    int start = at;
    for (int c = peek(); c != END && wanted.test(c); c = peek()) {
      at += Character.charCount(c);
    }
    return text.substring(start, at);
  }

  /** Takes all up to the next line break. */
  public String restOfLine() {
    return takeWhile(c -> !isLineBreak(c));
  }

  /** Whether no line break stands between {@code start} and here. */
  public boolean isOnLineOf(int start) {
    return text.substring(start, at).chars().noneMatch(Cursor::isLineBreak);
  }

  /** Whether only blanks stand between the start of its line and the offset. */
  public boolean beginsLine(int offset) {
    int before = offset;
    while (before > first && isBlank(text.charAt(before - 1))) {
      before--;
    }
    return before == first || isLineBreak(text.charAt(before - 1));
  }

  /** The stretch from {@code start} to here. */
  public Place from(int start) {
    return place(start, at);
  }

  public Place place(int start, int end) {
    return new Place(source, Math.min(start, text.length()), Math.min(end, text.length()));
  }

  /** An error at the next character. */
  public SyntaxError error(String message) {
    return error(place(at, at + Character.charCount(peek())), message);
  }

  /** An error in the stretch from {@code start} to here. */
  public SyntaxError error(int start, String message) {
    return error(from(start), message);
  }

  public SyntaxError error(Place place, String message) {
    return new SyntaxError(ProblemCode.SYNTAX, message, place);
  }
}
