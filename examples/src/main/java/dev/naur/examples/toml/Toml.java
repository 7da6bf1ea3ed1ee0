package dev.naur.examples.toml;

import dev.naur.Expected;
import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Span;
import dev.naur.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * TOML 1.0, to maps, lists and the values of {@link Scalars}. A key that is defined twice is a
 * {@code REJECTED} failure at that key.
 */
@Grammar
@Skip("[ \t] | '#' [^#x00-#x08#x0A-#x1F#x7F]*")
@Rule(
    """
    <line>  ::= <pair>
    <value> ::= <string> | <scalar> | <array> | <inline table>
    """)
@Token("<bare key> ::= [A-Za-z0-9_-]+")
@Expected(rule = "value", as = "a value")
@Expected(rule = "key", as = "a key")
public interface Toml extends Scalars {
  Parser<Map<String, Object>> toml();

  @Rule("'[' <newline>* (values:<value> <newline>* (',' <newline>* | &']'))* ']'")
  Parser<List<Object>> array();

  @Rule("names:(<bare key> | <basic> | <literal>) ++ '.'")
  record Key(List<String> names, Span span) {}

  sealed interface Line {}

  @Rule("<key> '=' <value>")
  record Pair(Key key, Object value) implements Line {}

  @Rule("<line> ::= '[' <key> ']'")
  record Table(Key key) implements Line {}

  @Rule("<line> ::= '[[' <key> ']]'")
  record ArrayTable(Key key) implements Line {}

  @Rule("<toml> ::= <line>? ++ <newline>")
  static Map<String, Object> document(List<Optional<Line>> lines) {
    Tables tables = new Tables();
    for (Optional<Line> line : lines) {
      line.ifPresent(tables::add);
    }
    return tables.root;
  }

  @Rule("'{' <pair> ** ',' '}'")
  static Map<String, Object> inlineTable(List<Pair> pairs) {
    Tables tables = new Tables();
    pairs.forEach(tables::add);
    return tables.root;
  }
}
