package dev.naur.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes long texts. The JDK copies ASCII many bytes at a time, but after the first other byte it
 * goes one by one to the end. So it is given pieces, most of which are ASCII in most files.
 */
public final class Utf8 {
  private static final int PIECE = 512;

  private Utf8() {}

  /** Returns the text, or null if it has U+FFFD, which may stand for bytes that are not valid. */
  public static @Nullable String decode(byte[] bytes, int start, int end) {
    List<String> pieces = new ArrayList<>((end - start) / PIECE + 1);
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(PIECE, end - from);
      while (to < end && continues(bytes[to])) {
        to++;
      }
      String piece = new String(bytes, from, to - from, UTF_8);
      // A piece of Latin-1 knows this without a search.
      if (piece.indexOf(0xFFFD) >= 0) {
        return null;
      }
      pieces.add(piece);
    }
    return String.join("", pieces);
  }

  private static boolean continues(byte unit) {
    return (unit & 0xC0) == 0x80;
  }
}
