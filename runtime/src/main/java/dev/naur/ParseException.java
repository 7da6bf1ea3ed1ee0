package dev.naur;

import java.util.Objects;

/**
 * A failed parse, thrown by {@link ParseResult#orElseThrow} and by methods that have no {@link
 * ParseResult} to put a failure in. Its message is the {@linkplain ParseError#render rendered}
 * error, and its cause is the error's.
 */
public final class ParseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // An error holds the whole input, which should not travel with a serialized exception.
  private final transient ParseError error;

  ParseException(ParseError error) {
    super(error.render(), error.cause().orElse(null));
    this.error = error;
  }

  /** Returns why and where the parse failed. Serialization keeps the message, but not this. */
  public ParseError error() {
    return Objects.requireNonNull(error, "a deserialized ParseException has only its message");
  }
}
