package dev.naur.internal.parser;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * One preferred match after another. Each is sought in a window on the text, which doubles until
 * the answer cannot depend on what lies beyond it.
 */
final class MatchStream<T extends @Nullable Object> extends SerialSpliterator<T> {
  private static final int MIN_WINDOW = 64;

  /** How far past {@code maxLength} a match may look, to see that it has ended. */
  private static final int LOOKAHEAD = 4096;

  private final GraphParser<T> parser;
  private final int maxLength;
  private final Reader reader;
  private StringBuilder held = new StringBuilder();
  private char[] chars = new char[LineStream.BUFFER];
  private int start;
  private boolean ended;
  private int window = MIN_WINDOW;

  /** The window of the last match, and where in it that ended. */
  private Source source = new Source("", null);

  private int end;

  private MatchStream(GraphParser<T> parser, Reader reader) {
    // The limit is on a match, and a window may hold several.
    this.parser =
        (GraphParser<T>) parser.withLimits(parser.limits().withMaxLength(Integer.MAX_VALUE));
    this.maxLength = parser.maxLength();
    this.reader = reader;
  }

  static <T extends @Nullable Object> Stream<T> of(GraphParser<T> parser, Reader reader) {
    return StreamSupport.stream(new MatchStream<>(parser, reader), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    ParseResult<T> result;
    try {
      result = next();
    } catch (IOException e) {
      throw Interrupts.unchecked(e, source.slice(end, end));
    }
    if (result == null) {
      return false;
    }
    action.accept(result.orElseThrow());
    return true;
  }

  private @Nullable ParseResult<T> next() throws IOException {
    if (!has(1, true)) {
      return null;
    }
    int most = (int) Math.min((long) maxLength + LOOKAHEAD, LineStream.HEAP_LIMIT);
    while (true) {
      window = Math.min(window, most);
      boolean more = has(window + 1, false);
      int size = more ? window : held.length() - start;
      boolean last = ended && !more;
      int cut = !last && Character.isHighSurrogate(held.charAt(start + size - 1)) ? 1 : 0;
      Source view = view(size - cut);
      boolean grows = more && size < most;
      Request request = parser.request(view, 0, false);
      ParseResult<T> result =
          last
              ? ParseDriver.parse(parser, request)
              : ParseDriver.prefixSoFar(parser, request, grows);
      if (result instanceof ParseResult.Success<T> match && match.end() > 0) {
        return take(match, view);
      } else if (last && isSkipped(view)) {
        return null;
      } else if (result instanceof ParseResult.Failure<T> failure) {
        if (!grows || showsEnough(failure.error(), size)) {
          return result;
        }
      } else if (result != null) {
        String why = "the parser matched nothing here, so the stream cannot go on";
        return new FailureImpl<>(Errors.rejected(view, 0, 0, why));
      } else if (size == most) {
        return most > maxLength + 1L ? tooLong(view) : LineStream.tooLongToHold(view);
      }
      window = Math.max(window, 2 * size);
      has(size + 1, true);
    }
  }

  /** So many chars from the end of the last match, with their place in the whole input. */
  private Source view(int size) {
    // A match may have ended in the middle of a CRLF.
    int back = held.charAt(start) == '\n' && source.text().startsWith("\r", end - 1) ? 1 : 0;
    int column = source.column(end - back);
    column += column < Integer.MAX_VALUE ? back : 0;
    return new Source(held.substring(start, start + size), null, source.line(end - back), column);
  }

  /** Whether a window larger than this would not improve the error's message. */
  private static boolean showsEnough(ParseError error, int size) {
    return error.kind() == ParseError.Kind.LIMIT_EXCEEDED
        || error.span().end() + LineStream.CONTEXT < size;
  }

  private ParseResult<T> take(ParseResult.Success<T> match, Source view) {
    if (match.end() > maxLength) {
      return tooLong(view);
    }
    source = view;
    end = match.end();
    start += end;
    window = (int) Math.min((window + 3L * end + MIN_WINDOW) / 2, LineStream.HEAP_LIMIT);
    return match;
  }

  private ParseResult<T> tooLong(Source view) {
    return new FailureImpl<>(Errors.tooLong(view, maxLength, maxLength));
  }

  private boolean isSkipped(Source view) {
    Rule skip = parser.fragment().skip;
    Request rest = new Request(view, 0, false, parser.limits(), Output.NOTHING);
    Request read = skip == null ? rest : LayoutDriver.layOut(parser, rest);
    return skip != null
        && new Engine(skip, read).first() instanceof ParseResult.Success<?> skipped
        && skipped.end() == read.length();
  }

  /** Reads until so many chars are at hand, or if it must not wait, until the reader would. */
  private boolean has(int wanted, boolean wait) throws IOException {
    if (Interrupts.isSet()) {
      throw Interrupts.stop(source.slice(end, end));
    }
    while (held.length() - start < wanted && !ended && (wait || reader.ready())) {
      if (start > held.length() - start) {
        held = new StringBuilder(held.substring(start));
        start = 0;
      }
      // A reader that is never ready is asked for a whole window at once.
      if (chars.length < window || chars.length / 4 > Math.max(window, LineStream.BUFFER)) {
        chars = new char[Math.max(window, LineStream.BUFFER)];
      }
      int count = reader.read(chars);
      ended = count < 0;
      held.append(chars, 0, Math.max(count, 0));
    }
    return held.length() - start >= wanted;
  }
}
