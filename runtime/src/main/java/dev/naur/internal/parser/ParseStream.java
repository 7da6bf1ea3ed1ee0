package dev.naur.internal.parser;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.text.Source;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The list of successes: each is found when it is asked for. */
final class ParseStream<T extends @Nullable Object>
    extends SerialSpliterator<ParseResult.Success<T>> {
  private final GraphParser<T> parser;
  private final Request request;
  private final @Nullable ParseError refusal;
  private @Nullable Engine engine;

  private ParseStream(GraphParser<T> parser, Request request) {
    this.parser = parser;
    this.request = request;
    this.refusal = ParseDriver.refusal(request);
  }

  static <T extends @Nullable Object> Stream<T> whole(GraphParser<T> parser, Source source) {
    return of(parser, source, true).map(ParseResult.Success::value);
  }

  static <T extends @Nullable Object> Stream<ParseResult.Success<T>> prefixes(
      GraphParser<T> parser, Source source) {
    return of(parser, source, false);
  }

  private static <T extends @Nullable Object> Stream<ParseResult.Success<T>> of(
      GraphParser<T> parser, Source source, boolean whole) {
    Request request = parser.request(source, 0, whole);
    return StreamSupport.stream(new ParseStream<>(parser, request), false);
  }

  private Engine engine() {
    if (engine == null) {
      engine = new Engine(parser.rule(), LayoutDriver.layOut(parser, request));
    }
    return engine;
  }

  @Override
  public boolean tryAdvance(Consumer<? super ParseResult.Success<T>> action) {
    ParseResult<T> result = refusal != null ? new FailureImpl<>(refusal) : engine().next();
    if (result == null) {
      return false;
    }
    result.orElseThrow();
    action.accept((ParseResult.Success<T>) SuccessImpl.forUser(result));
    return true;
  }
}
