package base;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;

@Grammar(files = "rules.bnf")
@SuppressWarnings("naur:ambiguous")
public interface Base {
  Parser<Object> item();

  @Rule("<item> ::= <word> _:'!'?")
  static String left(String text) {
    return "Left";
  }

  @Rule("<item> ::= <word> _:'?'?")
  static String right(String text) {
    return "Right";
  }
}
