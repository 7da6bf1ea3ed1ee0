package dev.naur.internal.text;

import static dev.naur.internal.text.Decimals.afterDigits;
import static dev.naur.internal.text.Decimals.afterSign;
import static dev.naur.internal.text.Decimals.exponent;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Turns the text from {@code start} to {@code end} into a value. Numbers are ASCII decimal with an
 * optional sign. Text that does not fit is refused with an {@link IllegalArgumentException} that
 * names it, which for numbers is a {@link NumberFormatException}.
 */
public final class Conversions {
  /** From here on, halving the digits beats the JDK's quadratic conversion. */
  private static final int MANY_DIGITS = 1000;

  private Conversions() {}

  public static int toInt(char[] in, int start, int end) {
    return Decimals.toInt(in, start, end);
  }

  public static long toLong(char[] in, int start, int end) {
    return Decimals.toLong(in, start, end);
  }

  public static double toDouble(char[] in, int start, int end) {
    return Decimals.toDouble(in, start, end);
  }

  public static short toShort(char[] in, int start, int end) {
    return (short) Decimals.toSigned(in, start, end, Short.MAX_VALUE, "a short");
  }

  public static byte toByte(char[] in, int start, int end) {
    return (byte) Decimals.toSigned(in, start, end, Byte.MAX_VALUE, "a byte");
  }

  /** Converts what {@link #toDouble} does. To narrow that double would round twice. */
  public static float toFloat(char[] in, int start, int end) {
    Decimals.toDouble(in, start, end); // Refuses NaN, 1f and 0x1p3, which the JDK takes.
    float value = Float.parseFloat(new String(in, start, end - start));
    if (Float.isInfinite(value)) {
      throw outOfRange(in, start, end, "a float");
    }
    return value;
  }

  /** Converts an integer of any size. */
  public static BigInteger toBigInteger(char[] in, int start, int end) {
    int first = afterSign(in, start, end);
    if (first == end || afterDigits(in, first, end) < end) {
      throw notInteger(in, start, end);
    }
    BigInteger magnitude = magnitude(in, first, end);
    return in[start] == '-' ? magnitude.negate() : magnitude;
  }

  private static BigInteger magnitude(char[] digits, int start, int end) {
    if (end - start < MANY_DIGITS) {
      return new BigInteger(new String(digits, start, end - start));
    }
    int middle = (start + end) >>> 1;
    return magnitude(digits, start, middle)
        .multiply(BigInteger.TEN.pow(end - middle))
        .add(magnitude(digits, middle, end));
  }

  /** Converts digits with an optional fraction and exponent, keeping their scale. */
  public static BigDecimal toBigDecimal(char[] in, int start, int end) {
    int first = afterSign(in, start, end);
    int point = afterDigits(in, first, end);
    int fraction = point < end && in[point] == '.' ? point + 1 : point;
    int last = afterDigits(in, fraction, end);
    if (point == first && last == fraction) {
      throw notNumber(in, start, end);
    }
    long scale = last - fraction - (last < end ? exponent(in, start, last, end) : 0);
    if (scale != (int) scale) {
      throw outOfRange(in, start, end, "a BigDecimal");
    }
    char[] digits = Arrays.copyOfRange(in, first, point + last - fraction);
    System.arraycopy(in, fraction, digits, point - first, last - fraction);
    BigDecimal magnitude =
        digits.length <= 18
            ? BigDecimal.valueOf(toLong(digits, 0, digits.length), (int) scale)
            : new BigDecimal(magnitude(digits, 0, digits.length), (int) scale);
    return in[start] == '-' ? magnitude.negate() : magnitude;
  }

  /** Converts exactly one char. */
  public static char toChar(char[] in, int start, int end) {
    if (end - start != 1) {
      throw new IllegalArgumentException(
          quote(in, start, end) + " is " + (end - start) + " Java chars, not one");
    }
    return in[start];
  }

  /** Converts {@code true} or {@code false}. */
  public static boolean toBoolean(char[] in, int start, int end) {
    boolean value = is("true", in, start, end);
    if (!value && !is("false", in, start, end)) {
      throw new IllegalArgumentException(quote(in, start, end) + " is neither true nor false");
    }
    return value;
  }

  /** Finds the constant of exactly this name or, failing that, the first of it ignoring case. */
  public static <E extends Enum<E>> E toEnum(char[] in, int start, int end, E[] constants) {
    for (E constant : constants) {
      if (is(constant.name(), in, start, end)) {
        return constant;
      }
    }
    String text = new String(in, start, end - start);
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    StringBuilder message = new StringBuilder(quote(in, start, end)).append(" is not one of ");
    for (int i = 0; i < constants.length && i <= 20; i++) {
      message.append(i == 0 ? "" : ", ").append(i < 20 ? constants[i].name() : "...");
    }
    throw new IllegalArgumentException(message.toString());
  }

  private static boolean is(String word, char[] in, int start, int end) {
    if (end - start != word.length()) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (in[i] != word.charAt(i - start)) {
        return false;
      }
    }
    return true;
  }

  // Of the wider type, or verifying Decimals would load the narrower one.

  static IllegalArgumentException notInteger(char[] in, int start, int end) {
    return new NumberFormatException(quote(in, start, end) + " is not a decimal integer");
  }

  static IllegalArgumentException notNumber(char[] in, int start, int end) {
    return new NumberFormatException(quote(in, start, end) + " is not a decimal number");
  }

  static IllegalArgumentException outOfRange(char[] in, int start, int end, String type) {
    return new NumberFormatException(quote(in, start, end) + " is out of range for " + type);
  }

  private static String quote(char[] in, int start, int end) {
    int length = Math.min(end - start, Escapes.SHORT + 1);
    return Escapes.quoteShort(new String(in, start, length), 0, length);
  }
}
