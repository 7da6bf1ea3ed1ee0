package dev.naur.internal.result;

import java.util.Arrays;

/** The offsets of the brackets that are open, as a text is read from left to right. */
public final class OpenBrackets {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private int[] offsets = new int[8];
  private int size;

  /** Starts with none. */
  public OpenBrackets() {}

  public static boolean isBracket(char c) {
    return OPENERS.indexOf(c) >= 0 || isCloser(c);
  }

  static boolean isCloser(char c) {
    return CLOSERS.indexOf(c) >= 0;
  }

  static char closerOf(char opener) {
    return CLOSERS.charAt(OPENERS.indexOf(opener));
  }

  /** For a parser with no grammar to ask. It passes over what stands in quotes on one line. */
  static OpenBrackets outsideQuotes(String text) {
    OpenBrackets open = new OpenBrackets();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        i = endOfQuote(text, i);
      } else {
        open.read(c, i);
      }
    }
    return open;
  }

  private static int endOfQuote(String text, int start) {
    int i = start + 1;
    while (i < text.length() && text.charAt(i) != text.charAt(start) && text.charAt(i) != '\n') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  /** Takes any char. Any closer ends any opener, as in the interval {@code [0, 1)}. */
  public void read(char c, int offset) {
    if (OPENERS.indexOf(c) >= 0) {
      offsets = size < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * size);
      offsets[size++] = offset;
    } else if (isCloser(c) && size > 0) {
      size--;
    }
  }

  /** The offset of the innermost, or -1. */
  int innermost() {
    return size == 0 ? -1 : offsets[size - 1];
  }
}
