package dev.naur.internal.text;

/**
 * Reads a decimal number as the nearest double. Most numbers take one exact operation on doubles
 * (Clinger's fast path), nearly all others {@link EiselLemire}, and the rest go to the JDK.
 */
final class Doubles {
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

  private Doubles() {}

  static double parse(char[] in, int start, int end) {
    int first = Conversions.afterSign(in, start, end);
    int i = first;
    long digits = 0;
    for (int digit; i < end && (digit = (char) (in[i] - '0')) <= 9; i++) {
      digits = digits * 10 + digit;
    }
    int count = i - first;
    long exponent = 0;
    if (i < end && in[i] == '.') {
      int fraction = ++i;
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
      exponent += Conversions.exponent(in, start, i, end);
    }
    double value =
        count <= MAX_DIGITS ? scale(digits, exponent) : scaleLong(in, first, i, exponent);
    if (!(value <= Double.MAX_VALUE)) {
      value = byJdk(in, start, end);
    }
    return in[start] == '-' ? -value : value;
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
}
