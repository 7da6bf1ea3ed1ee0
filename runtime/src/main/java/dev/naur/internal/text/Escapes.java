package dev.naur.internal.text;

import java.util.Locale;

/** Shows users' text in messages, so that nothing in it is invisible or steers a terminal. */
public final class Escapes {
  /** How many chars of a text a message quotes. */
  static final int SHORT = 40;

  /**
   * Controls, blanks that pass for a space, marks of direction, lone surrogates and noncharacters.
   * They are listed here because the JDK's categories differ between its versions.
   */
  private static final CodePointSet INVISIBLE =
      CodePointSet.decode(
          "#0;-#1F;#7F;-#A0;#AD;#61C;#180E;#2000;-#200F;#2028;-#202F;#205F;-#206F;"
              + "#D800;-#DFFF;#FDD0;-#FDEF;#FEFF;#FFF9;-#FFFB;#FFFE;#FFFF;#E0000;-#E007F;");

  private Escapes() {}

  /** Returns the text as a literal of the notation, in single quotes. */
  public static String quote(String text) {
    return "'" + visible(text.replace("\\", "\\\\").replace("'", "\\'")) + "'";
  }

  /** Quotes a part of a text. If that is long, its beginning is quoted and three dots follow. */
  public static String quoteShort(String text, int start, int end) {
    return end - start <= SHORT
        ? quote(text.substring(start, end))
        : quote(text.substring(start, boundary(text, start + SHORT))) + "...";
  }

  /** Returns the text with invisible characters escaped, and so on one line. */
  public static String visible(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder().append(text, 0, plain);
    for (int i = plain; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      out.append(visible(text.codePointAt(i)));
    }
    return out.toString();
  }

  static String visible(int c) {
    if (!INVISIBLE.contains(c)) {
      return Character.toString(c);
    }
    int named = "\n\r\t\f".indexOf(c);
    if (named >= 0) {
      return "\\" + "nrtf".charAt(named);
    }
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "\\u" + (c > 0xFFFF ? "{" + hex + "}" : "0000".substring(hex.length()) + hex);
  }

  /** Returns the offset, or the one before if it parts a surrogate pair. */
  public static int boundary(String text, int offset) {
    return offset > 0 && text.codePointAt(offset - 1) > 0xFFFF ? offset - 1 : offset;
  }
}
