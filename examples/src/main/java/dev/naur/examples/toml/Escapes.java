package dev.naur.examples.toml;

/** Decodes the inside of a basic string, whose form the grammar has checked. */
final class Escapes {
  private Escapes() {}

  static String decode(String text) {
    int backslash = text.indexOf('\\');
    if (backslash < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (; backslash >= 0; backslash = text.indexOf('\\', from)) {
      out.append(text, from, backslash);
      char letter = text.charAt(backslash + 1);
      from = backslash + 2;
      if (letter == 'u' || letter == 'U') {
        from += letter == 'u' ? 4 : 8;
        out.appendCodePoint(codePoint(text.substring(backslash, from)));
      } else if (letter > ' ') {
        out.append("\b\t\n\f\r\"\\".charAt("btnfr\"\\".indexOf(letter)));
      } else {
        // A backslash that ends a line takes all the white space after it.
        while (from < text.length() && text.charAt(from) <= ' ') {
          from++;
        }
      }
    }
    return out.append(text, from, text.length()).toString();
  }

  private static int codePoint(String escape) {
    int code = Integer.parseUnsignedInt(escape.substring(2), 16);
    if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
      throw new IllegalArgumentException(escape + " is not a Unicode character");
    }
    return code;
  }
}
