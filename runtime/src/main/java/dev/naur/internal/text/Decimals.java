package dev.naur.internal.text;

/**
 * The {@link Conversions} to primitive numbers. Compiled rules call them directly, so that reading
 * numbers loads just this class.
 */
public final class Decimals {
  /** So many digits always fit an unsigned long. */
  private static final int MAX_DIGITS = 19;

  /** The powers of ten that a double holds exactly. */
  private static final double[] EXACT = new double[23];

  static {
    EXACT[0] = 1;
    for (int i = 1; i < EXACT.length; i++) {
      EXACT[i] = EXACT[i - 1] * 10;
    }
  }

  private Decimals() {}

  /** Converts an integer that fits an int. */
  public static int toInt(char[] in, int start, int end) {
    long value = integer(in, start, end, "an int");
    if (value != (int) value) {
      throw Conversions.outOfRange(in, start, end, "an int");
    }
    return (int) value;
  }

  /** Converts an integer that fits a long. */
  public static long toLong(char[] in, int start, int end) {
    return integer(in, start, end, "a long");
  }

  /** Converts an integer that fits the type whose greatest value is {@code max}. */
  static long toSigned(char[] in, int start, int end, int max, String type) {
    long value = integer(in, start, end, type);
    if (value > max || value < -max - 1) {
      throw Conversions.outOfRange(in, start, end, type);
    }
    return value;
  }

  private static long integer(char[] in, int start, int end, String type) {
    int first = afterSign(in, start, end);
    if (first == end) {
      throw Conversions.notInteger(in, start, end);
    }
    long negated = 0; // The negative numbers reach one farther.
    boolean overflow = false;
    for (int i = first; i < end; i++) {
      int digit = in[i] - '0';
      if (digit < 0 || digit > 9) {
        throw Conversions.notInteger(in, start, end);
      }
      overflow |= i - first >= 18 && negated < (Long.MIN_VALUE + digit) / 10;
      negated = negated * 10 - digit;
    }
    boolean negative = in[start] == '-';
    if (overflow || (!negative && negated == Long.MIN_VALUE)) {
      throw Conversions.outOfRange(in, start, end, type);
    }
    return negative ? negated : -negated;
  }

  /**
   * Converts digits with an optional fraction and exponent to the nearest double. What would be
   * infinite is refused; what is too small becomes zero. Most numbers take one exact operation on
   * doubles (Clinger's fast path), nearly all others {@link EiselLemire}, and the rest the JDK.
   */
  public static double toDouble(char[] in, int start, int end) {
    int first = afterSign(in, start, end);
    int i = first;
    long digits = 0;
    for (int digit; i < end && (digit = (char) (in[i] - '0')) <= 9; i++) {
      digits = digits * 10 + digit;
    }
    int count = i - first;
    long exponent = 0;
    if (i < end && in[i] == '.') {
      int fraction = ++i;
      for (long four; end - i >= 4 && (four = fourDigits(in, i)) >= 0; i += 4) {
        digits = digits * 10_000 + four;
      }
      for (int digit; i < end && (digit = (char) (in[i] - '0')) <= 9; i++) {
        digits = digits * 10 + digit;
      }
      count += i - fraction;
      exponent -= i - fraction;
    }
    if (count == 0) {
      throw Conversions.notNumber(in, start, end);
    }
    if (i < end) {
      exponent += exponent(in, start, i, end);
    }
    double value =
        count <= MAX_DIGITS ? scale(digits, exponent) : scaleLong(in, first, i, exponent);
    if (!(value <= Double.MAX_VALUE)) {
      value = byJdk(in, start, end);
    }
    return in[start] == '-' ? -value : value;
  }

  /** Returns the value of four digits, or -1 for other chars. Each has 16 bits of one long. */
  private static long fourDigits(char[] in, int at) {
    long chars =
        in[at] | (long) in[at + 1] << 16 | (long) in[at + 2] << 32 | (long) in[at + 3] << 48;
    long digits = chars ^ 0x0030_0030_0030_0030L;
    // A part is at most 9 if it fits four bits, and still does after 6 is added.
    if (((digits | (digits + 0x0006_0006_0006_0006L)) & 0xFFF0_FFF0_FFF0_FFF0L) != 0) {
      return -1;
    }
    // The top part of the product is the sum of the digits, each times its power of ten.
    return (digits * (1000L << 48 | 100L << 32 | 10L << 16 | 1)) >>> 48;
  }

  /** Returns unsigned digits times a power of ten, or NaN to leave it to the JDK. */
  private static double scale(long digits, long exponent) {
    if ((digits >>> 53) == 0 && exponent > -EXACT.length && exponent < EXACT.length) {
      double exact = (double) digits;
      return exponent < 0 ? exact / EXACT[(int) -exponent] : exact * EXACT[(int) exponent];
    }
    return digits == 0 ? 0 : EiselLemire.scale(digits, exponent);
  }

  /** The leading digits decide if rounding them down and up gives the same double. */
  private static double scaleLong(char[] in, int first, int last, long exponent) {
    long digits = 0;
    int kept = 0;
    boolean inexact = false;
    for (int i = first; i < last; i++) {
      if (in[i] == '.') {
        continue;
      }
      if (kept < MAX_DIGITS) {
        digits = digits * 10 + (in[i] - '0');
        kept += digits == 0 ? 0 : 1;
      } else {
        exponent++;
        inexact |= in[i] != '0';
      }
    }
    double below = scale(digits, exponent);
    return !inexact || below == scale(digits + 1, exponent) ? below : Double.NaN;
  }

  private static double byJdk(char[] in, int start, int end) {
    double magnitude = Math.abs(Double.parseDouble(new String(in, start, end - start)));
    if (Double.isInfinite(magnitude)) {
      throw Conversions.outOfRange(in, start, end, "a double");
    }
    return magnitude;
  }

  /** Reads the exponent that must fill the number from {@code at} on. A vast one is capped. */
  static long exponent(char[] in, int start, int at, int end) {
    int first = afterSign(in, at + 1, end);
    if ((in[at] != 'e' && in[at] != 'E') || first == end || afterDigits(in, first, end) < end) {
      throw Conversions.notNumber(in, start, end);
    }
    long value = 0;
    for (int i = first; i < end; i++) {
      value = Math.min(value * 10 + (in[i] - '0'), 1L << 40);
    }
    return in[at + 1] == '-' ? -value : value;
  }

  static int afterSign(char[] in, int at, int end) {
    return at < end && (in[at] == '-' || in[at] == '+') ? at + 1 : at;
  }

  static int afterDigits(char[] in, int at, int end) {
    while (at < end && in[at] >= '0' && in[at] <= '9') {
      at++;
    }
    return at;
  }
}
