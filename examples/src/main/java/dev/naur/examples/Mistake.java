package dev.naur.examples;

import dev.naur.Span;

/** A fault that no grammar can see, such as an undefined variable, and the text to blame. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;
  private final String reason;

  public Mistake(Span span, String reason) {
    super(reason + " (line " + span.line() + ", column " + span.column() + ")");
    this.span = span;
    this.reason = reason;
  }

  public Span span() {
    return span;
  }

  /** The reason above the source line, in the form of a parse error. */
  public String render() {
    return span.render(reason);
  }
}
