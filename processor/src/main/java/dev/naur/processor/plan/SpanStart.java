package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.ProductionId;

/**
 * Where the span of a term begins, which is never with skipped text.
 *
 * @param skip the skip that the term begins with, if that is clear
 */
public record SpanStart(Kind kind, int skip) {
  static final SpanStart HERE = new SpanStart(Kind.HERE, ProductionId.NO_SKIP);
  static final SpanStart UNCLEAR = new SpanStart(Kind.UNCLEAR, ProductionId.NO_SKIP);

  /** Where it begins. */
  public enum Kind {
    /** Where the term does. */
    HERE,
    /** There too, as skipping is done ahead of it. */
    SKIPPED,
    /** After the text that can be skipped there, unless the term matches nothing. */
    AFTER_SKIP,
    /** That depends on the reading, if there is text to skip. Compiled code gives up there. */
    UNCLEAR
  }

  public boolean isAfterSkip() {
    return kind == Kind.AFTER_SKIP;
  }
}
