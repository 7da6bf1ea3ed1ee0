package dev.naur.bench.peers;

import java.math.BigInteger;

/** Turns the text of a well-formed JSON token into its value. */
public final class JsonValues {
  private JsonValues() {}

  /** The string that a token, with its quotes, stands for. */
  public static String string(String token) {
    int end = token.length() - 1;
    int escape = token.indexOf('\\');
    if (escape < 0) {
      return token.substring(1, end);
    }
    StringBuilder text = new StringBuilder(end);
    int from = 1;
    while (escape >= 0) {
      text.append(token, from, escape);
      char letter = token.charAt(escape + 1);
      from = escape + 2;
      if (letter == 'u') {
        text.append((char) Integer.parseInt(token, from, from + 4, 16));
        from += 4;
      } else {
        text.append("\b\f\n\r\t/\\\"".charAt("bfnrt/\\\"".indexOf(letter)));
      }
      escape = token.indexOf('\\', from);
    }
    return text.append(token, from, end).toString();
  }

  /** The smallest of Integer, Long and BigInteger that holds it. */
  public static Number integer(String token) {
    if (token.length() > 18) {
      BigInteger large = new BigInteger(token);
      return large.bitLength() < Long.SIZE ? Long.valueOf(large.longValue()) : large;
    }
    long value = Long.parseLong(token);
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  /** A whole or a decimal number. */
  static Number number(String token) {
    boolean whole = token.indexOf('.') < 0 && token.indexOf('e') < 0 && token.indexOf('E') < 0;
    return whole ? integer(token) : Double.valueOf(token);
  }
}
