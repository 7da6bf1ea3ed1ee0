package dev.naur.internal.result;

import dev.naur.Repair;
import dev.naur.Span;
import dev.naur.internal.text.Escapes;

/** A repair. It prints as {@code 1:10: insert ';'}. */
public record RepairImpl(Span span, String text) implements Repair {
  @Override
  public String toString() {
    String old = Escapes.quoteShort(span.text(), 0, span.end() - span.start());
    String now = Escapes.quoteShort(text, 0, text.length());
    String what =
        span.start() == span.end()
            ? "insert " + now
            : text.isEmpty() ? "delete " + old : "replace " + old + " by " + now;
    return span.line() + ":" + span.column() + ": " + what;
  }
}
