package dev.naur.internal.parser;

import dev.naur.ParseResult;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.WeakIdentityCache;

/**
 * Gives {@code parsePrefix} a string for a text that may change, such as a {@code StringBuilder}. A
 * result must not change with it, but a copy for each call would make a loop quadratic. So a loop
 * keeps its copy for as long as the length, and all that each match depends on, are unchanged.
 */
final class TextCopies {
  /** A text up to this length is copied for each call. */
  private static final int ALWAYS_COPIED = 8192;

  private static final int FIRST_WINDOW = 256;
  private static final int WINDOW_GROWTH = 4;

  /** So much is compared on either side too, since a message quotes it. */
  private static final int MARGIN = LineStream.CONTEXT;

  private static final WeakIdentityCache<Copy> COPIES = new WeakIdentityCache<>();

  /** A copy, and the offset at which it was last used. */
  private record Copy(String text, int from) {}

  private TextCopies() {}

  static String forPrefix(GraphParser<?> parser, CharSequence input, int from) {
    if (input.length() <= ALWAYS_COPIED) {
      return input.toString();
    }
    Copy last = COPIES.get(input);
    // A call that goes back, or starts at 0, begins a new loop.
    String text =
        last != null && from > 0 && from >= last.from && serves(last.text, parser, input, from)
            ? last.text
            : input.toString();
    COPIES.put(input, new Copy(text, from));
    return text;
  }

  /** Whether the parse from this offset is sure to be the same on the copy as on the input. */
  private static boolean serves(String copy, GraphParser<?> parser, CharSequence input, int from) {
    int length = copy.length();
    if (length != input.length()) {
      return false;
    }
    int same = Math.max(0, from - MARGIN);
    for (long window = FIRST_WINDOW; ; window *= WINDOW_GROWTH) {
      for (long to = Math.min(length, from + window + MARGIN); same < to; same++) {
        if (copy.charAt(same) != input.charAt(same)) {
          return false;
        }
      }
      if (same == length) {
        return true;
      }
      int end = (int) (from + window);
      end -= Character.isHighSurrogate(copy.charAt(end - 1)) ? 1 : 0;
      // Indentation counts only at the start of a line.
      int column = Offside.isBreak(copy.charAt(from - 1)) ? 1 : 2;
      if (isEnough(parser, new Source(copy.substring(from, end), null, 1, column))) {
        return true;
      }
    }
  }

  /** Whether no text after this one could change its preferred prefix. It builds no value. */
  private static boolean isEnough(GraphParser<?> parser, Source text) {
    Request dry = new Request(text, 0, false, parser.limits(), Output.NOTHING);
    ParseResult<?> result = ParseDriver.prefixSoFar(parser, dry, true);
    // The whole text may be allowed more steps than this part, and so get farther.
    return result != null && !ParseDriver.isLimit(result);
  }
}
