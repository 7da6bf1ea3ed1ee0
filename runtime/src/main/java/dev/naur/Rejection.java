package dev.naur;

import java.util.Objects;

/**
 * What an action throws to refuse text that the grammar has accepted. The parse is then a {@code
 * REJECTED} failure at this span and with this message, where any other exception stands at all the
 * text of the action's alternative.
 *
 * <pre>{@code
 * if (!keys.add(key.text())) {
 *   throw new Rejection(key, "this key is defined twice");
 * }
 * }</pre>
 */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // A span holds the whole input, which should not travel with a serialized exception.
  private final transient Span span;

  /** Refuses the text of a span, for the reason that the message gives. */
  public Rejection(Span span, String message) {
    super(Objects.requireNonNull(message, "message"));
    this.span = Objects.requireNonNull(span, "span");
  }

  /** Returns the text that is refused. Serialization keeps the message, but not this. */
  public Span span() {
    return Objects.requireNonNull(span, "a deserialized Rejection has only its message");
  }
}
