package dev.naur.examples.toml;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Token;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * TOML's single values. Numbers and dates begin alike, so they are alternatives of one token, and
 * the longest wins. An overflow or an impossible date throws, which rejects the text at its place.
 */
@Grammar
@Rule(
    """
    <string>   ::= <long basic> | <basic> | <long literal> | <literal>

    <char>     ::= [^"'\\\\#x00-#x08#x0A-#x1F#x7F]
    <escape>   ::= '\\\\' ([btnfr"\\\\] | 'u' <hex>{4} | 'U' <hex>{8})
    <fold>     ::= '\\\\' [ \t]* <newline>
    <hex>      ::= [0-9a-fA-F]

    <whole>    ::= [+-]? ('0' | [1-9] ('_'? [0-9])*)
    <digits>   ::= [0-9] ('_'? [0-9])*
    <exponent> ::= [eE] [+-]? <digits>
    """)
@Token("<newline> ::= '\r'? '\n'")
public interface Scalars {
  Parser<String> string();

  Parser<Object> scalar();

  @Token("'\"' text:(<char> | ['] | <escape>)* '\"'")
  static String basic(String text) {
    return Escapes.decode(text);
  }

  @Token("['] text:(<char> | [\\\\\"])* [']")
  static String literal(String text) {
    return text;
  }

  @Token("'\"'{3} ('\"'{0,2} (<char> | ['] | <escape> | <fold> | <newline>))* '\"'{3,5}")
  static String longBasic(String quoted) {
    return Escapes.decode(longLiteral(quoted));
  }

  /** Drops the quotes and a line break right after them, and makes all line breaks LF. */
  @Token("[']{3} ([']{0,2} (<char> | [\\\\\"] | <newline>))* [']{3,5}")
  static String longLiteral(String quoted) {
    String text = quoted.substring(3, quoted.length() - 3).replace("\r\n", "\n");
    return text.startsWith("\n") ? text.substring(1) : text;
  }

  @Token("<scalar> ::= 'true' | 'false'")
  static Boolean bool(boolean value) {
    return value;
  }

  @Token(
      "<scalar> ::= '0x' <hex> ('_'? <hex>)* | '0o' [0-7] ('_'? [0-7])* | '0b' [01] ('_'? [01])*")
  static Long prefixed(String text) {
    return integer(text.substring(2), text.charAt(1) == 'x' ? 16 : text.charAt(1) == 'o' ? 8 : 2);
  }

  @Token("<scalar> ::= <whole> ('.' <digits> <exponent>? | <exponent>)")
  static Double floating(String text) {
    return Double.valueOf(text.replace("_", ""));
  }

  @Token("<scalar> ::= [+-]? ('inf' | 'nan')")
  static Double special(String text) {
    return Double.valueOf(text.replace("inf", "Infinity").replace("nan", "NaN"));
  }

  @Token("<scalar> ::= date:<date> ([Tt#x20] time:<time> offset:<offset>?)?")
  static Object dated(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    if (time == null) {
      return date;
    }
    return offset == null ? LocalDateTime.of(date, time) : OffsetDateTime.of(date, time, offset);
  }

  @Token("<scalar> ::= time:<time>")
  static LocalTime undated(LocalTime time) {
    return time;
  }

  @Token("<scalar> ::= <whole>")
  static Long decimal(String digits) {
    return integer(digits, 10);
  }

  private static long integer(String digits, int radix) {
    try {
      return Long.parseLong(digits.replace("_", ""), radix);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("this integer does not fit in 64 bits", e);
    }
  }

  @Rule("[0-9]{4} '-' [0-9]{2} '-' [0-9]{2}")
  static LocalDate date(int year, int month, int day) {
    return LocalDate.of(year, month, day);
  }

  /** Java has no leap second, and nothing finer than a nanosecond. */
  @Rule("[0-9]{2} ':' [0-9]{2} ':' [0-9]{2} ('.' [0-9]+)?")
  static LocalTime time(int hour, int minute, int second, String fraction) {
    int nanos = Integer.parseInt(fraction + "0000000000", 1, 10, 10);
    return LocalTime.of(hour, minute, second == 60 ? 59 : second, nanos);
  }

  @Rule("([Zz] | [+-] [0-9]{2} ':' [0-9]{2})")
  static ZoneOffset offset(String text) {
    return ZoneOffset.of(text.replace('z', 'Z'));
  }
}
