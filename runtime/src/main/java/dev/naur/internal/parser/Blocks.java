package dev.naur.internal.parser;

import dev.naur.internal.text.Marker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The indentation of each open block. Each begins with that of the block around it. */
final class Blocks {
  private static final String NEWLINE = String.valueOf(Marker.NEWLINE.code());
  private static final String INDENT = String.valueOf(Marker.INDENT.code());
  private static final String DEDENT = String.valueOf(Marker.DEDENT.code());

  /** Only for guessing which block a faulty line was meant for. */
  private static final int TAB_STOP = 8;

  private final List<String> open = new ArrayList<>(List.of(""));

  private String innermost() {
    return open.get(open.size() - 1);
  }

  /** Whether the blanks between two offsets of a text are those of the innermost block. */
  boolean continuesWith(String text, int from, int to) {
    String own = innermost();
    return to - from == own.length() && text.startsWith(own, from);
  }

  /** Whether a line with these blanks opens a block or belongs to an open one. */
  boolean fits(String blanks) {
    return blanks.startsWith(innermost()) || open.lastIndexOf(blanks) >= 0;
  }

  /** What is wrong with blanks that do not fit. */
  Marker fault(String blanks) {
    return innermost().startsWith(blanks) ? Marker.BAD_DEDENT : Marker.MIXED_BLANKS;
  }

  /** The blanks that fit and look most like these. */
  String nearest(String blanks) {
    long wanted = width(blanks);
    String best = innermost();
    if (wanted > width(best)) {
      int spaces = (int) Math.min(wanted - width(best), TAB_STOP);
      return best + String.join("", Collections.nCopies(spaces, " "));
    }
    for (int i = open.size() - 2; i >= 0 && width(best) > wanted; i--) {
      String outer = open.get(i);
      if (Math.abs(width(outer) - wanted) >= width(best) - wanted) {
        break;
      }
      best = outer;
    }
    return best;
  }

  private static long width(String blanks) {
    long width = 0;
    for (int i = 0; i < blanks.length(); i++) {
      width += blanks.charAt(i) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
    }
    return width;
  }

  /** Goes on to a line whose blanks fit, and returns the markers for what it opens or closes. */
  String enter(String blanks) {
    if (blanks.length() > innermost().length()) {
      open.add(blanks);
      return INDENT;
    }
    String markers = "";
    while (innermost().length() > blanks.length()) {
      open.remove(open.size() - 1);
      markers = markers.isEmpty() ? DEDENT : markers.concat(DEDENT);
    }
    return markers;
  }

  /** The marker that ends a line. */
  static String newline() {
    return NEWLINE;
  }
}
