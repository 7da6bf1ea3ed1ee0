package dev.naur.internal.text;

import java.util.List;

/** What a word is made of, and how one is matched in any case. */
public final class Words {
  private Words() {}

  public static boolean isPart(int codePoint) {
    return codePoint == '_' || Character.isLetterOrDigit(codePoint);
  }

  /** The end of the word that goes on from an offset, or that offset if none does. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && isPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  /** Whether, from {@code start} and before {@code end}, each code point is one of its cases. */
  public static boolean matchesCases(List<String> cases, String text, int start, int end) {
    int at = start;
    for (String allowed : cases) {
      if (at >= end) {
        return false;
      }
      int codePoint = text.codePointAt(at);
      int index = allowed.indexOf(codePoint);
      // Half a surrogate pair is found inside a whole one.
      if (index < 0
          || Character.charCount(codePoint) != Character.charCount(allowed.codePointAt(0))) {
        return false;
      }
      at += Character.charCount(codePoint);
    }
    return at <= end;
  }
}
