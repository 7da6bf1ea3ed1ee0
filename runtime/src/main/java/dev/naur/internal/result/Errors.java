package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.ParseError.Kind;
import dev.naur.Rejection;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.TextSpan;

/** Makes each kind of {@link ParseError}. Most syntax errors come from {@link FarthestFailure}. */
public final class Errors {
  /** How the end of input is listed among what was expected. */
  public static final String END_OF_INPUT = "end of input";

  private Errors() {}

  /** Returns the syntax error for an offset at which nothing in particular was expected. */
  public static ParseError unexpected(Source source, int offset) {
    FarthestFailure failure = new FarthestFailure();
    failure.expect(offset, null);
    return failure.toError(source);
  }

  /** Returns the error for text whose action or conversion threw. */
  public static ParseError rejected(Source source, int start, int end, Exception cause) {
    if (cause instanceof Rejection placed && placed.span() instanceof TextSpan span) {
      return new ParseErrorImpl(Kind.REJECTED, span.source(), span, null, cause);
    }
    return new ParseErrorImpl(
        Kind.REJECTED, source.original(), source.span(start, end), null, cause);
  }

  /** Returns the error for text that was refused without an exception. */
  public static ParseError rejected(Source source, int start, int end, String why) {
    return new ParseErrorImpl(Kind.REJECTED, source.original(), source.span(start, end), why, null);
  }

  /** Returns the error for a limit. The message names it, and says how to raise it. */
  public static ParseError limit(Source source, int offset, String message) {
    return new ParseErrorImpl(
        Kind.LIMIT_EXCEEDED, source.original(), source.span(offset, offset), message, null);
  }

  /** Returns the error for a parse that took more than {@code max} steps. */
  public static ParseError tooManySteps(Source source, int offset, long max) {
    return limit(
        source,
        offset,
        "parsing took more than the limit of "
            + max
            + " steps; raise it with withLimits(Limits.defaults().withMaxSteps(...))");
  }

  /** Returns the error for a parse that would fill the heap. */
  public static ParseError outOfMemory(Source source, int offset) {
    return limit(
        source,
        offset,
        "parsing needs more memory than the limit of half the heap; raise it with -Xmx");
  }

  /** Returns the error for a parse whose thread was interrupted. */
  public static ParseError interrupted(Source source, int offset) {
    return limit(source, offset, "parsing was stopped because the thread was interrupted");
  }

  /** Returns the error for an input that goes on at {@code offset}, after {@code max} chars. */
  public static ParseError tooLong(Source source, int offset, int max) {
    return limit(
        source,
        offset,
        "the input is longer than the limit of "
            + max
            + " chars; raise it with withLimits(Limits.defaults().withMaxLength(...))");
  }

  /**
   * Returns the error for bytes that could not be decoded. At the offset the source either ends or
   * has a replacement character.
   */
  public static ParseError malformed(Source source, int offset, String message) {
    int end = Math.min(offset + 1, source.text().length());
    return new ParseErrorImpl(
        Kind.MALFORMED_INPUT, source.original(), source.span(offset, end), message, null);
  }
}
