package dev.naur;

import dev.naur.internal.result.ParseErrorImpl;
import java.util.List;
import java.util.Optional;

/**
 * Why and where a parse failed. A syntax error stands at the farthest offset that any reading of
 * the input reached.
 *
 * <p>Errors are immutable, and equal where their kinds, spans, expected lists and messages are.
 */
public sealed interface ParseError permits ParseErrorImpl {
  /** The kinds of error. More may be added, so give a {@code switch} over them a default. */
  enum Kind {
    /** The input ended too soon. */
    UNEXPECTED_EOF,
    /** A whole parse ended here, but the input goes on and no reading got farther. */
    EXPECTED_EOF,
    /** No reading can take the character here. */
    UNEXPECTED_CHAR,
    /** No reading can take the word that begins here. */
    UNEXPECTED_STRING,
    /** The text fits the grammar, but an action or a conversion refused it. */
    REJECTED,
    /** The bytes here are not valid in the input's charset. */
    MALFORMED_INPUT,
    /** The parse went past one of its {@link Limits}. */
    LIMIT_EXCEEDED
  }

  /** Returns the kind of error. */
  Kind kind();

  /** Returns the text at fault. It is empty at the end of input and where a limit was met. */
  Span span();

  /** Returns the offset of the error in Java chars, from 0. */
  default int offset() {
    return span().start();
  }

  /** Returns the line of the error, from 1. */
  default long line() {
    return span().line();
  }

  /** Returns the column of the error in code points, from 1. */
  default int column() {
    return span().column();
  }

  /**
   * Returns all that could have come here, sorted: literals as {@code 'text'}, classes as written,
   * tokens as {@code <name>}, the texts of {@link Expected}, and {@code end of input}. Only syntax
   * errors have any.
   */
  List<String> expected();

  /** Returns the text of {@link #span}, without quotes or escapes. At the end of input it is "". */
  default String found() {
    return span().text();
  }

  /**
   * Returns the texts of the literals that a misspelt word at or shortly before the error nearly
   * is, such as {@code select} for {@code selcet}. Most errors have none.
   */
  List<String> suggestions();

  /**
   * Returns the changes by which {@link Parser#recover(CharSequence)} got past this error, in input
   * order. An error of {@code parse} has none. They do not count for equality.
   */
  List<Repair> repairs();

  /** Returns what an action or a conversion threw, if that is why the parse failed. */
  Optional<Throwable> cause();

  /**
   * Returns the place and the reason on one line, such as {@code orders.txt:3:14: expected ',' or
   * ']' but found 'true'}. Closers and separators are listed first, and operators last.
   */
  String message();

  /**
   * Returns the {@link #message} above the source line, with carets under the text at fault. A long
   * line is cut and control characters are escaped. At the end of input it shows the last line that
   * has text, and the innermost open bracket. No line break ends it.
   *
   * <pre>
   * orders.txt:3:14: expected ',' or ']' but found 'true'
   *   3 |   "a": [1, 2 true]
   *     |              ^^^^
   * </pre>
   */
  String render();
}
