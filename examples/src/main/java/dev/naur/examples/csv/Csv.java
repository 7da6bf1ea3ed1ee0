package dev.naur.examples.csv;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** CSV by RFC 4180, in any script and with any line ends. Blank lines are passed over. */
@Grammar
@Rule("<field> ::= <quoted> | <plain>")
@Token("<plain> ::= [^,\"\r\n]*")
public interface Csv {
  Parser<List<List<String>>> table();

  @Rule("<field> ++ ','")
  Parser<List<String>> row();

  /** An option that would match nothing is not taken, so a blank line has no row. */
  @Rule("<table> ::= <row>?")
  static List<List<String>> first(Optional<List<String>> line) {
    return next(new ArrayList<>(), line);
  }

  @Rule("<table> ::= <table> _:[\r\n] <row>?")
  static List<List<String>> next(List<List<String>> rows, Optional<List<String>> line) {
    line.ifPresent(rows::add);
    return rows;
  }

  @Token(
      """
      '"' text:([^"] | '""')* '"'
      """)
  static String quoted(String text) {
    return text.replace("\"\"", "\"");
  }
}
