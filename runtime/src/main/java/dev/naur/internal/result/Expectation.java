package dev.naur.internal.result;

import dev.naur.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/**
 * Something that could have come next.
 *
 * @param text a literal's own text, a class as it was written, or a name
 */
public record Expectation(Kind kind, String text) {
  public static final Expectation END_OF_INPUT = new Expectation(Kind.END, Errors.END_OF_INPUT);

  /** What is expected. */
  public enum Kind {
    LITERAL,
    CLASS,
    /** A token, or what a hand-written parser calls itself. */
    NAME,
    END
  }

  public static Expectation literal(String text) {
    return new Expectation(Kind.LITERAL, text);
  }

  /** Null for what has no text, as errors leave that out. */
  public static @Nullable Expectation of(Kind kind, @Nullable String text) {
    return text == null ? null : new Expectation(kind, text);
  }

  /** How an error lists it. */
  public String shown() {
    return kind == Kind.LITERAL ? Escapes.quote(text) : text;
  }
}
