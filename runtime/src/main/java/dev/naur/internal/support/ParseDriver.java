package dev.naur.internal.support;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Joins the two parts of a parser: compiled rules answer where they are sure, else the engine. */
final class ParseDriver {
  private static final int FIRST_WINDOW = 256;
  private static final int WINDOW_GROWTH = 8;

  private ParseDriver() {}

  static boolean matches(GraphParser<?> parser, Source source) {
    ParseError refusal = parser.refusal(source, 0);
    if (refusal != null) {
      return new FailureImpl<Boolean>(refusal).orElseThrow();
    }
    CompiledRules compiled = parser.compiled(source, 0, source.text().length());
    int end = compiled == null ? Shortcuts.UNKNOWN : compiled.whole(parser.entry, Output.NOTHING);
    if (end != Shortcuts.UNKNOWN) {
      return end >= 0;
    }
    ParseResult<?> result = engine(parser, source, 0, true, compiled, end).first(Output.NOTHING);
    if (result == null) {
      return false;
    }
    // A failure here is an exceeded limit, which is no verdict.
    result.orElseThrow();
    return true;
  }

  /** Compiled rules copy their input, so they see a window on it that grows until it is enough. */
  static <T extends @Nullable Object> ParseResult<T> prefix(
      GraphParser<T> parser, Source source, int from) {
    ParseError refusal = parser.refusal(source, from);
    if (refusal != null) {
      return new FailureImpl<>(refusal);
    }
    int length = source.text().length();
    for (long window = FIRST_WINDOW; ; window *= WINDOW_GROWTH) {
      int to = (int) Math.min(length, from + window);
      CompiledRules compiled = parser.compiled(source, from, to);
      int end = compiled == null ? Shortcuts.UNKNOWN : compiled.prefix(parser.entry, parser.output);
      if (compiled == null || to == length || !compiled.nearedEnd()) {
        return compiled != null && end >= 0
            ? parser.succeeded(compiled, source, from + end)
            : decide(parser, source, from, false, compiled, end);
      }
    }
  }

  /**
   * The preferred match of a beginning of a text that may go on, or null if that depends on what
   * comes next. The text must not end between the halves of a surrogate pair.
   *
   * @param moreAtHand whether a longer text is cheaper to come by than the engine's answer
   */
  static <T extends @Nullable Object> @Nullable ParseResult<T> prefixSoFar(
      GraphParser<T> parser, Source source, boolean moreAtHand) {
    CompiledRules compiled = parser.compiled(source, 0, source.text().length());
    if (compiled != null) {
      compiled.handsOver = false;
      int end = compiled.prefix(parser.entry, parser.output);
      if (end >= 0 && !compiled.nearedEnd()) {
        return parser.succeeded(compiled, source, end);
      } else if (moreAtHand && compiled.nearedEnd()) {
        return null;
      }
    }
    Engine engine = new Engine(source, parser.bounds(), parser.rule(), 0, false);
    engine.alone();
    ParseResult<T> result = engine.first(Output.VALUE);
    if (result == null && !engine.sawEnd()) {
      result = new FailureImpl<>(engine.explain(0));
    }
    return engine.sawEnd() && !isLimit(result) ? null : result;
  }

  private static boolean isLimit(@Nullable ParseResult<?> result) {
    return result instanceof ParseResult.Failure<?> failure
        && failure.error().kind() == ParseError.Kind.LIMIT_EXCEEDED;
  }

  private static Engine engine(
      GraphParser<?> parser,
      Source source,
      int from,
      boolean whole,
      @Nullable CompiledRules compiled,
      int end) {
    Engine engine = new Engine(source, parser.bounds(), parser.rule(), from, whole);
    if (compiled != null) {
      compiled.relay().offerTo(engine, 0);
      if (end == Shortcuts.UNKNOWN) {
        Probe.countHandOver();
      }
    }
    return engine;
  }

  /** The engine's result, after compiled rules, if there are any, came to this end. */
  static <T extends @Nullable Object> ParseResult<T> decide(
      GraphParser<T> parser,
      Source source,
      int from,
      boolean whole,
      @Nullable CompiledRules compiled,
      int end) {
    Engine engine = engine(parser, source, from, whole, compiled, end);
    if (compiled != null && end == Shortcuts.FAILED) {
      return new FailureImpl<>(engine.explain(compiled.farthest()));
    }
    ParseResult<T> result = engine.first(Output.VALUE);
    return result != null ? result : new FailureImpl<>(engine.explain(0));
  }
}
