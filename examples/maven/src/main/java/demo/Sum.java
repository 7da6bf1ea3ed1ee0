package demo;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;

/** A grammar whose rules stand in its annotations. */
@Grammar(longestMatch = true)
@Skip("' '")
@Rule("<sum> ::= <number>")
@Token("<number> ::= [0-9]+")
public interface Sum {
  Parser<Integer> sum();

  @Rule("<sum> ::= <sum> '+' <number>")
  static int add(int left, int right) {
    return Math.addExact(left, right);
  }
}
