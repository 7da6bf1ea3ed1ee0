package dev.naur.examples.json;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON by RFC 8259, to maps, lists, strings, numbers, booleans and null. */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n]")
@Rule(
    """
    <value>    ::= <string> | <number> | <object> | <array>
    <object>   ::= '{' <members> '}'
    <char>     ::= [^"\\\\#x00-#x1F]
    <whole>    ::= '-'? ('0' | [1-9] [0-9]*)
    <exponent> ::= [eE] [+-]? [0-9]+
    """)
public interface Json {
  @Rule("<value>")
  Parser<@Nullable Object> json();

  @Rule("'[' <value> ** ',' ']'")
  Parser<List<@Nullable Object>> array();

  @Rule("<value> ::= 'true'")
  Boolean TRUE = true;

  @Rule("<value> ::= 'false'")
  Boolean FALSE = false;

  @Rule("<value> ::= 'null'")
  static @Nullable Object none() {
    return null;
  }

  @Rule("<object> ::= '{' '}'")
  static Map<String, @Nullable Object> empty() {
    return new LinkedHashMap<>();
  }

  @Rule("<members> ::= <string> ':' <value>")
  static Map<String, @Nullable Object> first(String name, @Nullable Object value) {
    return next(empty(), name, value);
  }

  /** Left recursion fills the map as it is read. Of two equal names the last wins. */
  @Rule("<members> ::= <members> ',' <string> ':' <value>")
  static Map<String, @Nullable Object> next(
      Map<String, @Nullable Object> members, String name, @Nullable Object value) {
    members.put(name, value);
    return members;
  }

  @Token("<string> ::= '\"' head:<char>* (escapes:<escape> runs:<char>*)* '\"'")
  static String string(String head, List<Character> escapes, List<String> runs) {
    if (escapes.isEmpty()) {
      return head;
    }
    StringBuilder text = new StringBuilder(head);
    for (int i = 0; i < escapes.size(); i++) {
      text.append(escapes.get(i).charValue()).append(runs.get(i));
    }
    return text.toString();
  }

  @Rule("<escape> ::= '\\\\' [bfnrt/\\\\\"]")
  static char escape(char letter) {
    return "\b\f\n\r\t/\\\"".charAt("bfnrt/\\\"".indexOf(letter));
  }

  @Rule("<escape> ::= '\\\\' 'u' [0-9a-fA-F]{4}")
  static char unicode(String hex) {
    return (char) Integer.parseInt(hex, 16);
  }

  @Token("<number> ::= <whole> ('.' [0-9]+ <exponent>? | <exponent>)")
  static Number decimal(double value) {
    return value;
  }

  @Token("<number> ::= '-'? [1-9] [0-9]{18,}")
  static Number large(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : value;
  }

  /** Any 18 digits fit a long. */
  @Token("<number> ::= '-'? ('0' | [1-9] [0-9]{0,17})")
  static Number small(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }
}
