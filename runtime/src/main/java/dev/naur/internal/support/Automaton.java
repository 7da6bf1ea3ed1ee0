package dev.naur.internal.support;

import java.util.Arrays;

/**
 * A deterministic automaton over code points, from a table that the processor wrote as a string.
 *
 * <p>The string's chars are numbers: how many classes, and how many intervals of code points; for
 * each interval its first code point, in two halves, and its class; then a row for each state. A
 * row says whether the state accepts, and for each class where the next row starts. The first row
 * is the dead state and the second is the start.
 */
public final class Automaton {
  private final int width;
  private final int[] starts;
  private final char[] classes;
  private final char[] asciiClasses = new char[128];
  private final char[] rows;

  public Automaton(String table) {
    width = table.charAt(0) + 1;
    starts = new int[table.charAt(1)];
    classes = new char[starts.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = table.charAt(2 + 3 * i) << 16 | table.charAt(3 + 3 * i);
      classes[i] = (char) (table.charAt(4 + 3 * i) + 1);
      Arrays.fill(asciiClasses, Math.min(starts[i], 128), 128, classes[i]);
    }
    rows = table.substring(2 + 3 * starts.length).toCharArray();
  }

  /**
   * Returns how far it read in the high half, and in the low half its longest match's end or -1.
   */
  long scan(char[] input, int from, int to) {
    int row = width;
    int match = rows[row] != 0 ? from : -1;
    int p = from;
    while (p < to) {
      char c = input[p];
      int codePoint = c < 128 ? c : Character.codePointAt(input, p, to);
      row = rows[row + (c < 128 ? asciiClasses[c] : classOf(codePoint))];
      if (row == 0) {
        break;
      }
      p += Character.charCount(codePoint);
      match = rows[row] != 0 ? p : match;
    }
    return (long) p << 32 | (match & 0xFFFFFFFFL);
  }

  /** Whether it accepts just the text between two offsets. */
  public boolean accepts(char[] input, int from, int to) {
    return (int) scan(input, from, to) == to;
  }

  private int classOf(int codePoint) {
    int index = Arrays.binarySearch(starts, codePoint);
    return classes[index >= 0 ? index : -index - 2];
  }
}
