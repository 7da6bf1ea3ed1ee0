package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.internal.graph.Request;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.parser.Offside.Sequel;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Takes a request to the pre-pass, {@link Offside} or a {@link Lexicon}, and then to the engines.
 */
final class LayoutDriver {
  private LayoutDriver() {}

  static <T extends @Nullable Object> ParseResult<T> parse(GraphParser<T> parser, Request request) {
    // A loop over prefixes would be quadratic if each laid out all the rest.
    for (long window = ParseDriver.FIRST_WINDOW;
        !request.whole() && request.from() + window < request.length();
        window *= ParseDriver.WINDOW_GROWTH) {
      ParseResult<T> result = prefixSoFar(parser, request, windowEnd(request, window), true);
      // The whole text may be allowed more steps than this part, and so get farther.
      if (result != null && !ParseDriver.isLimit(result)) {
        return result;
      }
    }
    Request marked;
    try {
      marked = layOut(parser, request);
    } catch (ParseException e) {
      return new FailureImpl<>(e.error());
    }
    return SuccessImpl.forUser(ParseDriver.scan(parser, marked));
  }

  /** Where a window of so many chars ends, which is never within a surrogate pair. */
  static int windowEnd(Request request, long window) {
    int end = (int) Math.min(request.from() + window, request.length());
    boolean splits =
        end < request.length() && Character.isLowSurrogate(request.source().text().charAt(end));
    return splits ? end + 1 : end;
  }

  /** As {@link ParseDriver#prefixSoFar}, for the text up to an offset. */
  static <T extends @Nullable Object> @Nullable ParseResult<T> prefixSoFar(
      GraphParser<T> parser, Request request, int to, boolean moreAtHand) {
    Sequel sequel = moreAtHand ? Sequel.TEXT : Sequel.LATER_TEXT;
    Request marked;
    try {
      marked = layOut(requireNonNull(parser.layout()), request, to, sequel);
    } catch (ParseException e) {
      return new FailureImpl<>(e.error());
    }
    ParseResult<T> result = ParseDriver.scanSoFar(parser, marked, moreAtHand);
    return result == null ? null : SuccessImpl.forUser(result);
  }

  /**
   * The same request for the text with its markers or codes, if the parser has a pre-pass.
   *
   * @throws ParseException if a limit is met
   */
  static Request layOut(GraphParser<?> parser, Request request) {
    RuleSet rules = parser.layout();
    return rules == null ? request : layOut(rules, request, request.length(), Sequel.END);
  }

  /** The same for the text up to an offset. */
  static Request layOut(RuleSet rules, Request request, int to, Sequel sequel) {
    Lexicon lexicon = rules.lexicon();
    Source marked =
        lexicon != null
            ? lexicon.code(request.source(), request.from(), to, sequel.mayGoOn(), request.limits())
            : new Offside(rules, request.source(), request.from(), to, request.limits())
                .layOut(sequel);
    return new Request(marked, 0, request.whole(), request.limits(), request.output());
  }
}
