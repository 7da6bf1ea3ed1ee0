package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.table.TableParse;
import org.jspecify.annotations.Nullable;

/**
 * Takes a request to the engines in turn: compiled code, the tables, and backtracking. Each gives
 * the right answer or hands over to the next.
 */
final class ParseDriver {
  /** A shorter input is parsed even on an interrupted thread. */
  private static final int LONG_INPUT = 1 << 16;

  /** A prefix is sought in so many chars, and then in so many times more. */
  static final int FIRST_WINDOW = 256;

  static final int WINDOW_GROWTH = 8;

  /** What is wanted of an input without a match. */
  private enum Refusal {
    VERDICT,
    ERROR,
    /** The error, where compiled code has given the verdict already. */
    KNOWN
  }

  private ParseDriver() {}

  /** Why the input is not to be parsed at all, or null. */
  static @Nullable ParseError refusal(Request request) {
    int length = request.length() - request.from();
    int max = request.limits().maxLength();
    // Markers and repairs do not count.
    if (length > max && request.source().original() == request.source()) {
      return Errors.tooLong(request.source(), request.from() + max, max);
    }
    return length > LONG_INPUT && Thread.currentThread().isInterrupted()
        ? Errors.interrupted(request.source(), request.from())
        : null;
  }

  /** The preferred match, or why there is none. */
  static <T extends @Nullable Object> ParseResult<T> parse(GraphParser<T> parser, Request request) {
    ParseError refusal = refusal(request);
    if (refusal != null) {
      return new FailureImpl<>(refusal);
    }
    return parser.layout() == null ? scan(parser, request) : LayoutDriver.parse(parser, request);
  }

  /** The same for a text that needs no markers of indentation, or has them already. */
  static <T extends @Nullable Object> ParseResult<T> scan(GraphParser<T> parser, Request request) {
    ParseResult<T> result = askEngines(parser, request);
    attachLeaves(parser, request, result);
    return result;
  }

  static void attachLeaves(
      GraphParser<?> parser, Request request, @Nullable ParseResult<?> result) {
    if (request.output() == Output.TREE) {
      Retracer.attach(parser, request, result);
    }
  }

  private static <T extends @Nullable Object> ParseResult<T> askEngines(
      GraphParser<T> parser, Request request) {
    // Compiled rules copy their input, so for a prefix they see a window that grows as needed.
    for (long window = request.whole() ? request.length() : FIRST_WINDOW;
        ;
        window *= WINDOW_GROWTH) {
      int to = (int) Math.min(request.length(), request.from() + window);
      CompiledRules compiled = parser.compiled(request, to);
      if (compiled == null) {
        return requireNonNull(decide(parser, request, Refusal.ERROR));
      }
      int end = compiled.match(parser.entry, request);
      if (to == request.length() || !compiled.nearedEnd()) {
        if (end >= 0) {
          return success(compiled, request, end);
        }
        countIfUnknown(end);
        return requireNonNull(
            decide(parser, request, end == CompiledSteps.FAILED ? Refusal.KNOWN : Refusal.ERROR));
      }
    }
  }

  static boolean matches(GraphParser<?> parser, Request given) {
    ParseError refusal = refusal(given);
    if (refusal != null) {
      return new FailureImpl<Boolean>(refusal).orElseThrow();
    }
    Request request = parser.layout() == null ? given : LayoutDriver.layOut(parser, given);
    CompiledRules compiled = parser.compiled(request, request.length());
    if (compiled != null) {
      int end = compiled.match(parser.entry, request);
      if (end != CompiledSteps.UNKNOWN) {
        return end >= 0;
      }
      countIfUnknown(end);
    }
    ParseResult<?> result = decide(parser, request, Refusal.VERDICT);
    if (result != null) {
      // A failure here is an exceeded limit, which is no verdict.
      result.orElseThrow();
    }
    return result != null;
  }

  /**
   * The preferred match of a beginning of a text that may go on, or null if that depends on what
   * comes next. The text must not end between the halves of a surrogate pair.
   *
   * @param moreAtHand whether a longer text can be had without waiting
   */
  static <T extends @Nullable Object> @Nullable ParseResult<T> prefixSoFar(
      GraphParser<T> parser, Request request, boolean moreAtHand) {
    return parser.layout() == null
        ? scanSoFar(parser, request, moreAtHand)
        : LayoutDriver.prefixSoFar(parser, request, request.length(), moreAtHand);
  }

  /** The same for a text that needs no markers of indentation, or has them already. */
  static <T extends @Nullable Object> @Nullable ParseResult<T> scanSoFar(
      GraphParser<T> parser, Request request, boolean moreAtHand) {
    ParseResult<T> result = askEnginesSoFar(parser, request, moreAtHand);
    attachLeaves(parser, request, result);
    return result;
  }

  private static <T extends @Nullable Object> @Nullable ParseResult<T> askEnginesSoFar(
      GraphParser<T> parser, Request request, boolean moreAtHand) {
    CompiledRules compiled = parser.compiled(request, request.length());
    if (compiled != null) {
      int end = compiled.match(parser.entry, request);
      if (end >= 0 && !compiled.nearedEnd()) {
        return success(compiled, request, end);
      } else if (moreAtHand && compiled.nearedEnd()) {
        return null;
      }
    }
    TableGrammar grammar = parser.tables(request);
    TableParse tables = grammar == null ? null : grammar.parse(parser.entry, request);
    if (tables != null && tables.decideSoFar()) {
      if (!tables.sawEnd()) {
        return tables.result();
      } else if (moreAtHand) {
        return null;
      }
      // The tables look one char past "1;" if any terminal could go on. Waiting for it may hang.
    }
    Engine engine = new Engine(parser.rule(), request);
    engine.alone();
    ParseResult<T> result = engine.first();
    if (result == null && !engine.sawEnd()) {
      result = new FailureImpl<>(engine.explain());
    }
    return engine.sawEnd() && !isLimit(result) ? null : result;
  }

  static boolean isLimit(@Nullable ParseResult<?> result) {
    return result instanceof ParseResult.Failure<?> failure
        && failure.error().kind() == ParseError.Kind.LIMIT_EXCEEDED;
  }

  @SuppressWarnings("unchecked") // The entry was generated for a parser of T.
  static <T extends @Nullable Object> ParseResult<T> success(
      CompiledRules compiled, Request request, int end) {
    return new SuccessImpl<>((T) compiled.result(), request.source(), request.from() + end);
  }

  private static void countIfUnknown(int end) {
    if (end == CompiledSteps.UNKNOWN) {
      Probe.countHandOver();
    }
  }

  /**
   * The answer without compiled code. It is null for a syntax error that is not to be explained.
   */
  private static <T extends @Nullable Object> @Nullable ParseResult<T> decide(
      GraphParser<T> parser, Request request, Refusal refusal) {
    // Either engine may be far the slower. Under <s> ::= 'a' (. | <s>)+ - (. <s>) | . the sets of
    // stacks can double with each char, so each engine has a short turn before a long one.
    TableGrammar grammar = parser.tables(request);
    for (boolean isSecond = false; ; isSecond = true) {
      Request turn = isSecond || grammar == null ? request : request.brief();
      TableParse tables = grammar == null ? null : grammar.parse(parser.entry, turn);
      if (tables != null && refusal == Refusal.KNOWN) {
        tables.expectRefusal();
      }
      if (tables != null && tables.decide(refusal != Refusal.VERDICT)) {
        return tables.result();
      }
      boolean isLast = isSecond || tables == null || !tables.ranOutOfSteps();
      Engine engine = new Engine(parser.rule(), isLast ? request : turn);
      if (grammar != null) {
        engine.withoutTables();
      }
      ParseResult<T> result = engine.first();
      if (result == null && refusal != Refusal.VERDICT) {
        result = new FailureImpl<>(engine.explain());
      }
      if (isLast || !isLimit(result)) {
        return result;
      }
    }
  }
}
