package dev.naur.internal.backtracking;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Words;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The steps that read input. */
final class TerminalSteps {
  /** How far past its match a user's function may have looked: "12" is not all of "12.5". */
  private static final int PRIMITIVE_LOOKAHEAD = 256;

  private TerminalSteps() {}

  static Step literal(Combinator.Literal literal, Step next) {
    String text = literal.text();
    List<String> cases = literal.cases();
    Expectation expected = Expectation.literal(text);
    boolean keyword = literal.keyword();
    boolean halfAPair =
        !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
    if (text.length() == 1 && cases == null && !keyword && !halfAPair) {
      char only = text.charAt(0);
      return m -> {
        if (m.peek(m.pos) != only) {
          return m.fail(expected);
        }
        m.advance(m.pos + 1);
        return next;
      };
    }
    return m -> {
      int end = m.pos + text.length();
      if (end + (keyword ? 1 : 0) > m.length && !m.search.sawEnd) {
        m.search.sawEnd =
            end == m.length || cases != null || text.startsWith(m.text.substring(m.pos));
      }
      if (cases == null
          ? m.text.startsWith(text, m.pos)
          : Words.matchesCases(cases, m.text, m.pos, m.length)) {
        if (halfAPair && splitsPair(m, end)) {
          return m.fail(expected);
        } else if (!keyword
            || end == m.length
            || end == m.frame.textEnd
            || !Words.isPart(m.text.codePointAt(end))) {
          m.advance(end);
          return next;
        }
      }
      return m.fail(expected);
    };
  }

  static Step recall(int slot, Step next) {
    return m -> {
      int start = m.remembered.start(slot);
      int length = m.remembered.end(slot) - start;
      int same = 0;
      while (same < length && m.peek(m.pos + same) == m.text.charAt(start + same)) {
        same++;
      }
      m.spend(Machine.stepsFor(same));
      int end = m.pos + length;
      if (same == length && (length == 0 || !splitsPair(m, end))) {
        m.advance(end);
        return next;
      }
      return m.frame.failures == null || m.pos < m.exactFrom
          ? m.fail(null)
          : m.fail(Expectation.literal(m.text.substring(start, start + length)));
    };
  }

  private static boolean splitsPair(Machine m, int offset) {
    return Character.isHighSurrogate(m.text.charAt(offset - 1))
        && Character.isLowSurrogate((char) m.peek(offset));
  }

  static Step chars(Combinator.Chars chars, Step next) {
    Expectation expected = Expectation.of(Expectation.Kind.CLASS, chars.shown());
    IntPredicate test = chars.test();
    FirstSet ascii = FirstSet.of(test);
    return m -> {
      int c = m.peek(m.pos);
      int codePoint = c < 128 ? c : m.text.codePointAt(m.pos);
      if (c < 128 ? !ascii.admitsRaw(c) : !test.test(codePoint)) {
        return m.fail(expected);
      }
      m.advance(m.pos + Character.charCount(codePoint));
      return next;
    };
  }

  /**
   * Any number of a class, in one step where nothing that follows could use a char given back.
   *
   * @param loop the same, a char at a time
   */
  static Step run(Combinator.Chars chars, Continuation rest, Step loop) {
    IntPredicate test = chars.test();
    FirstSet run = FirstSet.of(test);
    return m -> {
      if (takesBack(m, rest.first, run, false)) {
        return loop;
      }
      int end = endOfRun(m, m.pos, run, test);
      if (takesBack(m, rest.first, run, true) && !isAscii(m.text, m.pos, end)) {
        return loop;
      }
      // An error must see each choice from exactFrom on, but needs no choice point before it.
      int to = end < m.exactFrom ? end : Math.max(m.pos, Escapes.boundary(m.text, m.exactFrom));
      m.advanceOver(to);
      return end < m.exactFrom ? rest.step : loop;
    };
  }

  /** Any number of a class, of which none is given back. */
  static Step wholeRun(Combinator.Chars chars, Step next) {
    Expectation expected = Expectation.of(Expectation.Kind.CLASS, chars.shown());
    IntPredicate test = chars.test();
    FirstSet run = FirstSet.of(test);
    return m -> {
      m.advanceOver(endOfRun(m, m.pos, run, test));
      // One more could have come here.
      m.fail(expected);
      return next;
    };
  }

  static int endOfRun(Machine m, int from, FirstSet run, IntPredicate test) {
    String text = m.text;
    int end = from;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (c < 128 ? !run.admitsRaw(c) : !test.test(text.codePointAt(end))) {
        return end;
      }
      end += c < Character.MIN_SURROGATE ? 1 : Character.charCount(text.codePointAt(end));
    }
    m.search.sawEnd = true;
    return end;
  }

  private static boolean isAscii(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) >= 128) {
        return false;
      }
    }
    return true;
  }

  private static boolean takesBack(Machine m, FirstSet rest, FirstSet run, boolean beyondAscii) {
    // With a table, a loop that several readings enter must be seen to join them.
    return (m.table != null && m.top != m.frame.base)
        || rest.then(m.frame.follow).takesFrom(run, beyondAscii);
  }

  /** The offset after the text that would be skipped before the end of input. */
  private static int afterTrailing(Machine m) {
    int skip = OffsetFlags.trailing(m.flags);
    return skip == 0 ? m.pos : m.afterSkipping(m.search.skip(skip));
  }

  static Step end(Step next) {
    return m -> {
      int at = afterTrailing(m);
      if (m.peek(at) < 0) {
        return next;
      }
      m.advance(at);
      if (m.frame.failures != null) {
        m.frame.failures.expectEnd(at);
      }
      return null;
    };
  }

  static Step primitive(Combinator.Primitive primitive, boolean keepsValue, Step next) {
    return m -> {
      int start = m.pos;
      ParseResult<?> result;
      m.search.inUserCode = true;
      try {
        result = primitive.function().apply(m.text, start);
      } catch (RuntimeException e) {
        m.search.sawEnd = true;
        return reject(m, Errors.rejected(m.search.source, start, start, e));
      }
      m.search.inUserCode = false;
      if (result instanceof ParseResult.Success<?> success) {
        if (success.end() < start || success.end() > m.length) {
          throw new IllegalStateException(
              "a primitive that started at offset " + start + " ended at " + success.end());
        }
        m.search.sawEnd |= m.length - success.end() < PRIMITIVE_LOOKAHEAD;
        m.advance(success.end());
        if (keepsValue) {
          m.log(new LogEntry.Ready(start, start, true, success.value()));
        }
        return next;
      }
      // Nothing tells how far the function looked.
      m.search.sawEnd = true;
      ParseError error = ((ParseResult.Failure<?>) result).error();
      m.advance(Math.max(start, Math.min(error.offset(), m.length)));
      if (error.kind() == ParseError.Kind.LIMIT_EXCEEDED) {
        throw new SearchContext.Exceeded(error);
      } else if (error.kind() == ParseError.Kind.REJECTED) {
        return reject(m, error);
      }
      for (String expected : error.expected()) {
        m.fail(Expectation.of(Expectation.Kind.NAME, expected));
      }
      return m.fail(null);
    };
  }

  static @Nullable Step reject(Machine m, ParseError why) {
    m.search.inUserCode = false;
    if (m.frame.failures != null) {
      // A refused reading that has only skipped text left has got as far as any.
      m.frame.failures.reject(afterTrailing(m) == m.length ? m.length : m.pos, why);
    }
    return null;
  }
}
