package dev.naur.examples.calculator;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;

/** The calculator as one rule with operator levels. A higher level binds tighter. */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n]")
public interface Levels {
  @Rule("<number> | '(' <expr> ')'")
  Parser<Expr> expr();

  @Rule(
      """
      <expr> ::= <expr> [+-] <expr>  %left 1
               | <expr> [*/] <expr>  %left 2
               | <expr> ('^') <expr> %right 4
      """)
  static Expr binary(Expr left, char operator, Expr right) {
    return new Expr.Binary(left, operator, right);
  }

  @Rule("<expr> ::= '-' <expr> %prec 3")
  static Expr negate(Expr operand) {
    return new Expr.Negate(operand);
  }

  @Token("[0-9]+ ('.' [0-9]+)?")
  static Expr number(double value) {
    return new Expr.Num(value);
  }
}
