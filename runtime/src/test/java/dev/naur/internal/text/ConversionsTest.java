package dev.naur.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionsTest {
  private enum Unit {
    Mb,
    MB,
    MILE
  }

  private interface Conversion<T> {
    T apply(char[] in, int start, int end);
  }

  /** Digits stand on both sides, so reading outside the text gives a wrong value. */
  private static <T> T convert(Conversion<T> conversion, String text) {
    return conversion.apply(("7" + text + "7").toCharArray(), 1, text.length() + 1);
  }

  private static String refusal(Conversion<?> conversion, String text) {
    return assertThrows(IllegalArgumentException.class, () -> convert(conversion, text))
        .getMessage();
  }

  private static Unit unit(char[] in, int start, int end) {
    return Conversions.toEnum(in, start, end, Unit.values());
  }

  @Test
  void integersTakeASignAndLeadingZeros() {
    assertEquals(42, convert(Conversions::toInt, "+42"));
    assertEquals(0, convert(Conversions::toInt, "-0"));
    assertEquals(-10, convert(Conversions::toInt, "-" + "0".repeat(30) + "10"));
  }

  @Test
  void integersAreExactUpToTheirBoundsAndRefusedBeyond() {
    for (int bits = 0; bits < 130; bits++) {
      for (int step = -12; step <= 12; step++) {
        BigInteger near = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(step));
        for (BigInteger value : List.of(near, near.negate())) {
          String text = value.toString();
          assertEquals(value, convert(Conversions::toBigInteger, text));
          if (value.bitLength() < 32) {
            assertEquals(value.intValue(), convert(Conversions::toInt, text));
          } else {
            assertEquals(
                "'" + text + "' is out of range for an int", refusal(Conversions::toInt, text));
          }
          if (value.bitLength() < 64) {
            assertEquals(value.longValue(), convert(Conversions::toLong, text));
          } else {
            assertEquals(
                "'" + text + "' is out of range for a long", refusal(Conversions::toLong, text));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", "+", "--1", " 1", "1 ", "1.0", "1e3", "0x1", "1_0", "1L", "١", "/", ":"})
  void onlyAsciiDigitsMakeAnInteger(String text) {
    String message = "'" + text + "' is not a decimal integer";
    assertEquals(message, refusal(Conversions::toInt, text));
    assertEquals(message, refusal(Conversions::toLong, text));
    assertEquals(message, refusal(Conversions::toBigInteger, text));
    assertThrows(NumberFormatException.class, () -> convert(Conversions::toInt, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "-.",
        "e1",
        ".e1",
        "1e",
        "1e+",
        "1e1.0",
        "1.2.3",
        "1d",
        "1f",
        "NaN",
        "Infinity",
        "0x1p3",
        " 1",
        "1 ",
        "1,5",
        "١",
        "1e١",
        "+-1"
      })
  void onlyAsciiDecimalsMakeANumber(String text) {
    String message = "'" + text + "' is not a decimal number";
    assertEquals(message, refusal(Conversions::toDouble, text));
    assertEquals(message, refusal(Conversions::toBigDecimal, text));
    assertThrows(NumberFormatException.class, () -> convert(Conversions::toDouble, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.00",
        "1.50",
        ".5",
        "5.",
        "+1e3",
        "-1.5E-7",
        "123456789012345678",
        "9999999999999999999",
        "123456789012345678901234.5678e+10"
      })
  void bigDecimalsKeepTheirScale(String text) {
    assertEquals(new BigDecimal(text), convert(Conversions::toBigDecimal, text));
  }

  @Test
  void veryLongNumbersAreExact() {
    String digits = new BigInteger(20_000, new Random(3)).toString();
    assertEquals(new BigInteger("-" + digits), convert(Conversions::toBigInteger, "-" + digits));
    String decimal = digits + "." + digits + "e-5";
    assertEquals(new BigDecimal(decimal), convert(Conversions::toBigDecimal, decimal));
  }

  @Test
  void overflowIsRefusedAndLongTextCut() {
    assertEquals("'-1e309' is out of range for a double", refusal(Conversions::toDouble, "-1e309"));
    assertEquals(
        "'1e9999999999' is out of range for a BigDecimal",
        refusal(Conversions::toBigDecimal, "1e9999999999"));
    assertEquals(
        "'" + "9".repeat(40) + "'... is out of range for an int",
        refusal(Conversions::toInt, "9".repeat(500)));
  }

  @Test
  void aCharIsExactlyOne() {
    assertEquals('é', convert(Conversions::toChar, "é"));
    assertEquals("'' is 0 Java chars, not one", refusal(Conversions::toChar, ""));
    assertEquals("'🚀' is 2 Java chars, not one", refusal(Conversions::toChar, "🚀"));
  }

  @Test
  void aBooleanIsTrueOrFalse() {
    assertTrue(convert(Conversions::toBoolean, "true"));
    assertFalse(convert(Conversions::toBoolean, "false"));
    assertEquals("'TRUE' is neither true nor false", refusal(Conversions::toBoolean, "TRUE"));
    assertEquals("'no\\n' is neither true nor false", refusal(Conversions::toBoolean, "no\n"));
  }

  @Test
  void anEnumIsFoundByExactNameFirst() {
    assertEquals(Unit.MB, convert(ConversionsTest::unit, "MB"));
    assertEquals(Unit.Mb, convert(ConversionsTest::unit, "mb"));
    assertEquals("'km' is not one of Mb, MB, MILE", refusal(ConversionsTest::unit, "km"));
  }

  @Test
  void anEnumIgnoresCaseInTurkishToo() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals(Unit.MILE, convert(ConversionsTest::unit, "mile"));
    } finally {
      Locale.setDefault(before);
    }
  }
}
