package dev.naur.examples.calculator;

import dev.naur.Action;
import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;

/** The calculator as a textbook has it: a rule for each precedence, and left recursion. */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n]")
@Rule(
    """
    <expr>   ::= <term> | <expr> <addop> <term>
    <term>   ::= <factor> | <term> <mulop> <factor>
    <factor> ::= <atom> | <atom> <powop> <factor> | "-" <factor>
    <atom>   ::= <number> | "(" <expr> ")"
    <addop>  ::= "+" | "-"
    <mulop>  ::= "*" | "/"
    <powop>  ::= "^"
    """)
public interface Textbook {
  Parser<Expr> expr();

  @Action("<expr> ::= <expr> <addop> <term>")
  @Action("<term> ::= <term> <mulop> <factor>")
  @Action("<factor> ::= <atom> <powop> <factor>")
  static Expr binary(Expr left, char operator, Expr right) {
    return new Expr.Binary(left, operator, right);
  }

  @Action("<factor> ::= '-' <factor>")
  static Expr negate(Expr operand) {
    return new Expr.Negate(operand);
  }

  @Token("[0-9]+ ('.' [0-9]+)?")
  static Expr number(double value) {
    return new Expr.Num(value);
  }
}
