package dev.naur.internal.text;

import dev.naur.Span;
import org.jspecify.annotations.Nullable;

/** Two offsets in a source. All else is worked out when it is asked for. */
public final class TextSpan implements Span {
  private static final int HASHED_CHARS = 64;

  private final Source source;
  private final int start;
  private final int end;

  private TextSpan(Source source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** Not a constructor, so that verifying the caller does not load {@link Span}. */
  static Span of(Source source, int start, int end) {
    return new TextSpan(source, start, end);
  }

  /** Returns the user's text of which it is a part. */
  public Source source() {
    return source;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public String text() {
    return source.text().substring(start, end);
  }

  @Override
  public long line() {
    return source.line(start);
  }

  @Override
  public int column() {
    return source.column(start);
  }

  @Override
  public String sourceName() {
    return source.name();
  }

  @Override
  public String render(String message) {
    return source.place(start) + ": " + message + "\n" + Excerpt.of(source, start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextSpan span
        && start == span.start
        && end == span.end
        && (source == span.source
            || source.text().regionMatches(start, span.source.text(), start, end - start));
  }

  @Override
  public int hashCode() {
    // Some text counts, since in a stream many spans have the same offsets.
    int hash = 31 * start + end;
    for (int i = start; i < end && i - start < HASHED_CHARS; i++) {
      hash = 31 * hash + source.text().charAt(i);
    }
    return hash;
  }

  @Override
  public String toString() {
    return source.place(start) + " " + Escapes.quoteShort(source.text(), start, end);
  }
}
