package dev.naur.bench.peers;

import static dev.naur.Parsers.choice;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.lazy;
import static dev.naur.Parsers.pair;
import static dev.naur.Parsers.satisfy;
import static dev.naur.Parsers.string;
import static dev.naur.Parsers.takeWhile;

import dev.naur.Parser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON from Naur's combinators, which the engine runs with no generated code. */
public final class CombinatorJson {
  private static final Parser<String> SPACES =
      takeWhile(c -> c == ' ' || c == '\n' || c == '\r' || c == '\t');
  private static final Parser<@Nullable Object> VALUE = lazy(CombinatorJson::value);

  private CombinatorJson() {}

  public static Parser<@Nullable Object> json() {
    return SPACES.then(VALUE);
  }

  private static Parser<@Nullable Object> value() {
    Parser<String> string = token(quoted()).map(JsonValues::string);
    return choice(
        string,
        token(number()).map(JsonValues::number),
        pair(string.followedBy(symbol(":")), VALUE)
            .sepBy(symbol(","))
            .between(symbol("{"), symbol("}"))
            .map(CombinatorJson::object),
        VALUE.sepBy(symbol(",")).between(symbol("["), symbol("]")),
        symbol("true").as(true),
        symbol("false").as(false),
        symbol("null").<@Nullable Object>map(text -> null));
  }

  private static Map<String, @Nullable Object> object(
      List<Map.Entry<String, @Nullable Object>> members) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> member : members) {
      map.put(member.getKey(), member.getValue());
    }
    return map;
  }

  private static Parser<?> quoted() {
    Parser<String> plain = takeWhile(c -> c >= ' ' && c != '"' && c != '\\');
    Parser<String> hex = oneOf("0123456789abcdefABCDEF");
    Parser<String> unicode = is('u').then(hex).then(hex).then(hex).then(hex);
    Parser<String> escape = is('\\').then(oneOf("\"\\/bfnrt").or(unicode));
    return plain.then(escape.then(plain).many()).between(is('"'), is('"'));
  }

  private static Parser<?> number() {
    Parser<String> digits =
        satisfy(CombinatorJson::isDigit).then(takeWhile(CombinatorJson::isDigit));
    return is('-')
        .optional()
        .then(is('0').otherwise(digits))
        .then(is('.').then(digits).optional())
        .then(oneOf("eE").then(oneOf("+-").optional()).then(digits).optional());
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static Parser<String> oneOf(String characters) {
    return satisfy(c -> characters.indexOf(c) >= 0);
  }

  private static Parser<String> token(Parser<?> form) {
    return form.text().atomic().followedBy(SPACES);
  }

  private static Parser<String> symbol(String text) {
    return string(text).followedBy(SPACES);
  }
}
