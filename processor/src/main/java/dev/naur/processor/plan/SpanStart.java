package dev.naur.processor.plan;

/** Where the span of a term begins, which is never with skipped text. */
public enum SpanStart {
  /** Where the term does. */
  HERE,
  /** There too, as skipping is done ahead of it. */
  SKIPPED,
  /** After the text that can be skipped there, unless the term matches nothing. */
  AFTER_SKIP,
  /** That depends on the reading, if there is text to skip. Compiled code gives up there. */
  UNCLEAR
}
