package base;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;

@Grammar(files = "rules.bnf")
public interface Base {
  Parser<Object> item();

  @Rule("<item> ::= <word>")
  record Plain(String text) {}
}
