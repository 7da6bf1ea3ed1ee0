package dev.naur;

import dev.naur.internal.text.TextSpan;

/**
 * A stretch of the input. An action gets one by declaring a parameter of this type.
 *
 * <p>Offsets count Java chars from 0. Lines and columns count from 1, columns in code points; LF,
 * CRLF and CR each end a line. Spans are immutable, and equal where their offsets and text are. A
 * span keeps its whole input from being collected.
 */
public sealed interface Span permits TextSpan {
  /** Returns the offset of the first char. */
  int start();

  /** Returns the offset after the last char. */
  int end();

  /** Returns the text from {@link #start} to {@link #end}. */
  String text();

  /** Returns the line on which the span starts. */
  long line();

  /** Returns the column at which the span starts. */
  int column();

  /** Returns the path or the name that the input was parsed under, or "" if it has none. */
  String sourceName();

  /**
   * Formats a message of your own as {@link ParseError#render} does: after the place, and above the
   * source line with carets under this span.
   */
  String render(String message);
}
