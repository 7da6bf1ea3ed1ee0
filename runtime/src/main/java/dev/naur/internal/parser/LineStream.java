package dev.naur.internal.parser;

import dev.naur.ParseResult;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Parses each line on its own, and holds one line at a time. */
final class LineStream<T extends @Nullable Object> extends SerialSpliterator<ParseResult<T>> {
  /** The most chars that a line or match may have: each is copied a few times, at two bytes. */
  static final int HEAP_LIMIT = (int) Math.min(Runtime.getRuntime().maxMemory() / 10, 500_000_000);

  /** How much text an error would like after it, to quote a whole word and line. */
  static final int CONTEXT = 200;

  /** How much is read at a time. */
  static final int BUFFER = 8192;

  private final GraphParser<T> parser;
  private final Reader reader;
  private final @Nullable String name;
  private final char[] chars = new char[BUFFER];
  private int next;
  private int count;
  private long line;
  private boolean afterCr;

  /** Takes the number of lines that come before those of the reader. */
  LineStream(GraphParser<T> parser, Reader reader, @Nullable String name, long linesBefore) {
    this.parser = parser;
    this.reader = reader;
    this.name = name;
    this.line = linesBefore;
  }

  static <T extends @Nullable Object> Stream<ParseResult<T>> of(
      GraphParser<T> parser, Reader reader) {
    return StreamSupport.stream(new LineStream<>(parser, reader, null, 0), false);
  }

  /** The failure for text that is not held. It keeps only enough to show how that began. */
  static <T extends @Nullable Object> ParseResult<T> tooLongToHold(Source source) {
    String message =
        "this is longer than the limit of " + HEAP_LIMIT + " chars; raise it with -Xmx";
    return new FailureImpl<>(Errors.limit(source.slice(0, CONTEXT), 0, message));
  }

  @Override
  public boolean tryAdvance(Consumer<? super ParseResult<T>> action) {
    int max = Math.min(parser.maxLength(), HEAP_LIMIT);
    StringBuilder text = new StringBuilder(0);
    String malformed = null;
    int malformedAt = 0;
    boolean complete = false;
    while (!complete && fill()) {
      // The LF of a CRLF is dropped here, so that a line is given without waiting for more.
      int start = afterCr && chars[next] == '\n' ? next + 1 : next;
      int end = start;
      while (end < count && chars[end] != '\n' && chars[end] != '\r') {
        end++;
      }
      if (malformed == null && text.length() <= max && reader instanceof DecodingReader file) {
        malformed = file.malformed;
        malformedAt = text.length();
      }
      text.append(chars, start, Math.min(end - start, max + 1 - text.length()));
      complete = end < count;
      afterCr = complete && chars[end] == '\r';
      next = end + 1;
    }
    if (!complete && text.length() == 0) {
      return false;
    }
    Source source = new Source(text.toString(), name, ++line, 1);
    if (text.length() > HEAP_LIMIT) {
      action.accept(tooLongToHold(source));
    } else if (malformed != null) {
      action.accept(new FailureImpl<>(Errors.malformed(source, malformedAt, malformed)));
    } else {
      action.accept(parser.whole(source));
    }
    return true;
  }

  /**
   * Whether there are chars to take. It is asked for each line, and for each buffer of a long one.
   */
  private boolean fill() {
    if (count >= 0 && Interrupts.isSet()) {
      throw Interrupts.stop(nextLine());
    }
    try {
      while (count >= 0 && next >= count) {
        count = reader.read(chars);
        next = 0;
      }
    } catch (IOException e) {
      throw Interrupts.unchecked(e, nextLine());
    }
    if (count < 0) {
      close();
    }
    return count >= 0;
  }

  private Source nextLine() {
    return new Source("", name, line + 1, 1);
  }

  /** Closes what was opened for this stream. */
  void close() {
    try {
      if (reader instanceof DecodingReader) {
        reader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
