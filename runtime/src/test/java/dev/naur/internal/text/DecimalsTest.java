package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with the JDK, bit for bit. {@code -Dnaur.doubles=2000000} makes it a long run. */
class DecimalsTest {
  private static final int ROUNDS = Integer.getInteger("naur.doubles", 10_000);

  private final Random random = new Random(4);

  private static void check(String text) {
    char[] in = ("7" + text + "7").toCharArray();
    double expected = Double.parseDouble(text);
    if (Double.isInfinite(expected)) {
      assertThrows(
          NumberFormatException.class, () -> Conversions.toDouble(in, 1, in.length - 1), text);
    } else {
      assertEquals(expected, Conversions.toDouble(in, 1, in.length - 1), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0e5",
        "+1",
        ".5",
        "5.",
        "5.e1",
        "1E+2",
        "1e22",
        "1e23",
        "9007199254740992",
        "9007199254740993",
        "9007199254740995",
        "9007199254740993.0000000000000000001",
        "9999999999999999999",
        "18446744073709551616",
        "99999999999999999999",
        "1.7976931348623157e308",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
        "2.2250738585072014e-308",
        "2.2250738585072012e-308",
        "2.2250738585072011e-308",
        "4.9e-324",
        "2.4703282292062327e-324",
        "2.4703282292062328e-324",
        "-1e-400",
        "0e999999999999999999999",
        "1e999999999999999999999",
        "1e-999999999999999999999",
        "1e4294967296",
        "1e000000000000000000001",
        "0.000000000000000000000000"
      })
  void boundaries(String text) {
    check(text);
  }

  @Test
  void onlyDigitsPassInAFractionThatIsReadByFours() {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      char[] in = "0.12345678".toCharArray();
      in[2 + c % 7] = (char) c;
      if (c >= '0' && c <= '9') {
        check(new String(in));
      } else if (c != 'e' && c != 'E') {
        assertThrows(NumberFormatException.class, () -> Conversions.toDouble(in, 0, in.length));
      }
    }
  }

  @Test
  void zerosOffsetAnExponent() {
    check("0." + "0".repeat(5000) + "123e5001");
    check("123" + "0".repeat(5000) + "e-5001");
  }

  @Test
  void everyPowerOfTen() {
    for (int exponent = -350; exponent <= 320; exponent++) {
      for (String digits : List.of("1", "9", "9007199254740993", "9999999999999999999")) {
        check(digits + "e" + exponent);
      }
    }
  }

  @Test
  void printedDoubles() {
    for (int i = 0; i < ROUNDS; i++) {
      check(Double.toString(anyDouble()));
      check(Double.toString(random.nextDouble() * 360 - 180));
    }
  }

  @Test
  void randomDigits() {
    for (int i = 0; i < ROUNDS; i++) {
      StringBuilder text = new StringBuilder();
      for (int n = 1 + random.nextInt(26); n > 0; n--) {
        text.append(random.nextInt(10));
      }
      text.insert(random.nextInt(text.length() + 1), '.');
      check(text.toString());
      check("-" + text + "e" + (random.nextInt(60) - 30));
      check(text + "E" + (random.nextInt(700) - 360));
    }
  }

  @Test
  void atAndBesideTheMiddleBetweenTwoDoubles() {
    for (int i = 0; i < ROUNDS; i++) {
      // Near 2^53 the middle has few digits, so that it is an exact tie on the fast path.
      double below =
          i % 4 == 0 ? anyDouble() : Math.scalb(1 + random.nextDouble(), 45 + random.nextInt(25));
      BigDecimal middle =
          new BigDecimal(below)
              .add(new BigDecimal(Math.ulp(below)).multiply(new BigDecimal("0.5")));
      check(middle.toString());
      BigDecimal near = middle.round(new MathContext(17 + random.nextInt(5)));
      check(near.toString());
      check(near.add(near.ulp()).toString());
      check(near.subtract(near.ulp()).toString());
    }
  }

  @Test
  void tiesWrittenWithAnExponent() {
    for (int i = 0; i < ROUNDS; i++) {
      // Digits times 5^exponent is then odd and has about 54 bits.
      int exponent = random.nextInt(24);
      long least = (1L << 53) / (long) Math.pow(5, exponent);
      long digits = (least + random.nextLong(least + 1)) | 1;
      check((digits << random.nextInt(8)) + "e" + exponent);
    }
  }

  private double anyDouble() {
    return Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE)));
  }
}
