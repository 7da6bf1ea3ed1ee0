package dev.naur.internal.result;

import dev.naur.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Something that could have come next. */
public final class Expectation {
  public static final Expectation END_OF_INPUT = new Expectation(Kind.END, Errors.END_OF_INPUT);

  /** What is expected. */
  public enum Kind {
    LITERAL,
    CLASS,
    /** A token, or what a rule or a hand-written parser calls itself. */
    NAME,
    END
  }

  private final Kind kind;
  private final String text;

  /** Made on first need. Threads that race make equal strings. */
  private @Nullable String shown;

  private Expectation(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  public static Expectation literal(String text) {
    return new Expectation(Kind.LITERAL, text);
  }

  /** Null for what has no text, as errors leave that out. */
  public static @Nullable Expectation of(Kind kind, @Nullable String text) {
    return text == null ? null : new Expectation(kind, text);
  }

  public Kind kind() {
    return kind;
  }

  /** A literal's own text, a class as it was written, or a name. */
  public String text() {
    return text;
  }

  /** How an error lists it. */
  public String shown() {
    String known = shown;
    if (known == null) {
      known = kind == Kind.LITERAL ? Escapes.quote(text) : text;
      shown = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expectation that && kind == that.kind && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
