package dev.naur.internal.support;

import java.util.Arrays;

/**
 * A deterministic automaton over code points, from a table that the processor wrote as a string.
 *
 * <p>The string's chars are numbers: how many classes, and how many intervals of code points; for
 * each interval its first code point, in two halves, and its class; then a row for each state. A
 * row has the state's tag, or 0 if it does not accept, and for each class where the next row
 * starts. The first row is the dead state and the second is the start.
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

  /** Returns the end of its longest match, or -1. Tells the window its tag, and how far it read. */
  int longest(Window window, int from, int to) {
    char[] input = window.input;
    int row = width;
    int match = -1;
    int p = from;
    while (true) {
      int next = 0;
      // While the state stays, no char has to wait for the one before it.
      while (p < to && input[p] < 128 && (next = rows[row + asciiClasses[input[p]]]) == row) {
        p++;
      }
      if (rows[row] != 0) {
        match = p;
        window.accepted = rows[row];
      }
      if (p == to) {
        break;
      }
      int codePoint = input[p] < 128 ? 0 : Character.codePointAt(input, p, to);
      row = codePoint == 0 ? next : rows[row + classOf(codePoint)];
      if (row == 0) {
        break;
      }
      p += Character.charCount(codePoint);
    }
    window.scanned = p;
    return match;
  }

  /** Whether it accepts just the text between two offsets. */
  boolean accepts(char[] input, int from, int to) {
    int row = width;
    for (int p = from; p < to && row != 0; p++) {
      if (input[p] < 128) {
        row = rows[row + asciiClasses[input[p]]];
      } else {
        int codePoint = Character.codePointAt(input, p, to);
        row = rows[row + classOf(codePoint)];
        p += Character.charCount(codePoint) - 1;
      }
    }
    return rows[row] != 0;
  }

  private int classOf(int codePoint) {
    int index = Arrays.binarySearch(starts, codePoint);
    return classes[index >= 0 ? index : -index - 2];
  }
}
