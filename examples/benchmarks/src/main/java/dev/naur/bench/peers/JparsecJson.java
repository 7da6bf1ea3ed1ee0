package dev.naur.bench.peers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import org.jparsec.pattern.Patterns;

/** JSON in jparsec: one pass, with each token a single pattern. */
public final class JparsecJson {
  private static final Pattern SPACES =
      Patterns.many(c -> c == ' ' || c == '\n' || c == '\r' || c == '\t');

  private JparsecJson() {}

  public static Parser<Object> json() {
    Parser.Reference<Object> reference = Parser.newReference();
    Parser<Object> value = reference.lazy();
    Parser<String> string = token(string(), "string").map(JsonValues::string);
    Parser<Member> member = Parsers.sequence(string.followedBy(symbol(":")), value, Member::new);
    reference.set(
        Parsers.<Object>or(
            string,
            token(number(), "number").map(JsonValues::number),
            member.sepBy(symbol(",")).between(symbol("{"), symbol("}")).map(JparsecJson::object),
            value.sepBy(symbol(",")).between(symbol("["), symbol("]")),
            symbol("true").retn(true),
            symbol("false").retn(false),
            symbol("null")));
    return SPACES.toScanner("spaces").next(value);
  }

  private record Member(String name, Object value) {}

  private static Map<String, Object> object(List<Member> members) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Member member : members) {
      map.put(member.name(), member.value());
    }
    return map;
  }

  private static Pattern string() {
    Pattern plain = Patterns.many(c -> c >= ' ' && c != '"' && c != '\\');
    Pattern unicode = Patterns.isChar('u').next(Patterns.among("0123456789abcdefABCDEF").times(4));
    Pattern escape = Patterns.isChar('\\').next(Patterns.among("\"\\/bfnrt").or(unicode));
    Pattern quote = Patterns.isChar('"');
    return Patterns.sequence(quote, plain, escape.next(plain).many(), quote);
  }

  private static Pattern number() {
    return Patterns.sequence(
        Patterns.isChar('-').optional(),
        Patterns.isChar('0').or(Patterns.INTEGER),
        Patterns.isChar('.').next(Patterns.INTEGER).optional(),
        Patterns.sequence(Patterns.among("eE"), Patterns.among("+-").optional(), Patterns.INTEGER)
            .optional());
  }

  private static Parser<String> token(Pattern pattern, String name) {
    return pattern.toScanner(name).source().followedBy(SPACES.toScanner("spaces"));
  }

  private static Parser<Void> symbol(String text) {
    Pattern pattern = text.length() == 1 ? Patterns.isChar(text.charAt(0)) : Patterns.string(text);
    return pattern.next(SPACES).toScanner(text);
  }
}
