package dev.naur.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * Decodes long texts. The JDK copies ASCII many bytes at a time, but after the first other byte it
 * goes one by one to the end. So it is given pieces, most of which are ASCII in most files.
 */
public final class Utf8 {
  private static final int PIECE = 512;

  private Utf8() {}

  /** Returns what {@code new String} would, with U+FFFD for bytes that are not valid. */
  public static String decode(byte[] bytes, int start, int end) {
    List<String> pieces = new ArrayList<>((end - start) / PIECE + 1);
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(PIECE, end - from);
      while (to < end && continues(bytes[to])) {
        to++;
      }
      pieces.add(new String(bytes, from, to - from, UTF_8));
    }
    return String.join("", pieces);
  }

  private static boolean continues(byte unit) {
    return (unit & 0xC0) == 0x80;
  }
}
