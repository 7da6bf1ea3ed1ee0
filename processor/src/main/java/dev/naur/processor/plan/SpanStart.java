package dev.naur.processor.plan;

import dev.naur.processor.emit.java.Condition;

/** Where the span of a term begins, which is never with skipped text. */
public enum SpanStart {
  /** Where the term does. */
  HERE,
  /** There too, as skipping is done ahead of it. */
  SKIPPED,
  /** After the text that can be skipped there, unless the term matches nothing. */
  AFTER_SKIP,
  /** That depends on the reading, if there is text to skip. Only the engine can tell. */
  UNCLEAR;

  /** Holds where only the engine can tell. */
  public Condition isUnclear() {
    return this == UNCLEAR ? Condition.equal("skip(p)", "p").not() : Condition.FALSE;
  }
}
