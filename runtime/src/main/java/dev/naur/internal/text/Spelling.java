package dev.naur.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tells which literals a word nearly is. It prefers no suggestion to a silly one. */
public final class Spelling {
  /** What {@link #typos} gives for a word that is not near. */
  private static final int FAR = 3;

  /** A literal of this length may have a wrong letter. Below it, {@code foo} would be a 'for'. */
  private static final int ONE_WRONG_LETTER = 4;

  private static final int TWO_TYPOS = 7;
  private static final int MAX_SUGGESTIONS = 3;

  private Spelling() {}

  /** Whether the word differs from the literal only in case, or by as few typos as is likely. */
  public static boolean isNearly(String word, String literal) {
    return typos(word, literal) < FAR;
  }

  /** Those of the literals that are nearest to the word at an offset, if any is near; sorted. */
  public static List<String> nearest(String text, int offset, List<String> literals) {
    List<String> nearest = new ArrayList<>();
    int fewest = FAR;
    int wordEnd = Words.end(text, offset);
    for (String literal : literals) {
      int end = endOfLike(text, offset, wordEnd, literal);
      int typos =
          Math.abs(end - offset - literal.length()) < FAR
              ? typos(text.substring(offset, end), literal)
              : FAR;
      if (typos < fewest) {
        fewest = typos;
        nearest.clear();
      }
      if (typos == fewest && typos < FAR && !nearest.contains(literal)) {
        nearest.add(literal);
      }
    }
    Collections.sort(nearest);
    // Where many are as near, none is likely.
    return nearest.size() > MAX_SUGGESTIONS ? List.of() : List.copyOf(nearest);
  }

  /** A literal such as {@code @prefix} is compared with text that has the same punctuation. */
  private static int endOfLike(String text, int offset, int wordEnd, String literal) {
    int end = wordEnd;
    for (int i = 0; i < literal.length() && end - offset < literal.length(); i++) {
      char c = literal.charAt(i);
      if (end < text.length() && text.charAt(end) == c && !Words.isPart(c)) {
        end = i + 1 == literal.length() ? end + 1 : Words.end(text, end + 1);
      }
    }
    return end;
  }

  private static int typos(String word, String literal) {
    if (Math.abs(word.length() - literal.length()) >= FAR) {
      return FAR;
    }
    int letters = letters(literal);
    if (letters < 2 || letters(word) < 2 || word.equals(literal)) {
      return FAR;
    }
    int allowed = letters >= TWO_TYPOS ? 2 : 1;
    if (Math.abs(word.length() - literal.length()) > allowed) {
      return FAR;
    }
    int typos = distance(word, literal);
    boolean isLikely =
        typos == 0
            || (typos <= allowed && (letters >= ONE_WRONG_LETTER || isShortTypo(word, literal)));
    return isLikely ? typos : FAR;
  }

  /**
   * For one typo in a short literal: {@code fi}, {@code lett} and {@code le}, but not {@code it}.
   */
  private static boolean isShortTypo(String word, String literal) {
    if (word.length() != literal.length()) {
      return literal.length() > 2 && same(word, 0, literal, 0);
    }
    int differing = 0;
    for (int i = 0; i < word.length(); i++) {
      differing += same(word, i, literal, i) ? 0 : 1;
    }
    return differing == 2;
  }

  private static int letters(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += Character.isLetter(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  /** How many chars are added, dropped, replaced or swapped with the next, case aside. */
  private static int distance(String a, String b) {
    int width = b.length() + 1;
    int[] costs = new int[(a.length() + 1) * width];
    for (int i = 0, at = 0; i <= a.length(); i++) {
      for (int j = 0; j < width; j++, at++) {
        if (i == 0 || j == 0) {
          costs[at] = i + j;
          continue;
        }
        int replaced = costs[at - width - 1] + (same(a, i - 1, b, j - 1) ? 0 : 1);
        costs[at] = Math.min(replaced, 1 + Math.min(costs[at - 1], costs[at - width]));
        if (i > 1 && j > 1 && same(a, i - 1, b, j - 2) && same(a, i - 2, b, j - 1)) {
          costs[at] = Math.min(costs[at], costs[at - 2 * width - 2] + 1);
        }
      }
    }
    return costs[costs.length - 1];
  }

  private static boolean same(String a, int i, String b, int j) {
    return Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j));
  }
}
