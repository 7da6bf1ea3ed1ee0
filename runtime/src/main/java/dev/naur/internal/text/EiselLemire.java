package dev.naur.internal.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The Eisel-Lemire algorithm: the leading 128 bits of a power of five are enough to round any
 * 64-bit decimal significand correctly. An instance is one such power.
 */
final class EiselLemire {
  private static final int MIN_EXPONENT = -326;
  private static final int MAX_EXPONENT = 308;

  /** Filled as needed. The fields of a power are final, so threads may race for an entry. */
  private static final @Nullable EiselLemire[] POWERS =
      new EiselLemire[MAX_EXPONENT - MIN_EXPONENT + 1];

  private final long high;
  private final long low;

  private EiselLemire(int exponent) {
    BigInteger power = BigInteger.valueOf(5).pow(Math.abs(exponent));
    if (exponent < 0) {
      // The reciprocal of a power that fits 64 bits is rounded up, any other cut off.
      int bits = power.bitLength();
      int shift = bits <= 64 ? bits + 127 : 2 * bits + 128;
      power = BigInteger.ONE.shiftLeft(shift).divide(power).add(BigInteger.ONE);
    }
    power = power.shiftLeft(128 - power.bitLength());
    high = power.shiftRight(64).longValue();
    low = power.longValue();
  }

  /** Returns unsigned, non-zero digits times a power of ten, or NaN if that is no normal double. */
  static double scale(long digits, long exponent) {
    if (exponent < MIN_EXPONENT || exponent > MAX_EXPONENT) {
      return Double.NaN;
    }
    int q = (int) exponent;
    EiselLemire power = POWERS[q - MIN_EXPONENT];
    if (power == null) {
      power = new EiselLemire(q);
      POWERS[q - MIN_EXPONENT] = power;
    }
    int zeros = Long.numberOfLeadingZeros(digits);
    long normal = digits << zeros;
    long upper = unsignedMultiplyHigh(normal, power.high);
    long lower = normal * power.high;
    if ((upper & 0x1FF) == 0x1FF) { // Only then can a carry reach the bits that are kept.
      long more = unsignedMultiplyHigh(normal, power.low);
      lower += more;
      upper += Long.compareUnsigned(lower, more) < 0 ? 1 : 0;
    }
    int top = (int) (upper >>> 63);
    long significand = upper >>> (top + 9); // 53 bits, and one to round by.
    // 217706 / 2^16 stands for the binary logarithm of ten.
    long biased = ((217706L * q) >> 16) + 63 + top - zeros + Double.MAX_EXPONENT;
    if (biased <= 0 || biased > 2 * Double.MAX_EXPONENT) {
      return Double.NaN;
    }
    boolean tie = (lower >>> 1) == 0 && q >= -4 && q <= 23 && (significand << (top + 9)) == upper;
    if (!tie || (significand & 2) != 0) {
      significand++;
    }
    // The leading bit adds one to the exponent field, or two if rounding carried.
    return Double.longBitsToDouble(((biased - 1) << 52) + (significand >>> 1));
  }

  private static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
