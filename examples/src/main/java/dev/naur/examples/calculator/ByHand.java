package dev.naur.examples.calculator;

import static dev.naur.Parsers.digit;
import static dev.naur.Parsers.is;
import static dev.naur.Parsers.lazy;
import static dev.naur.Parsers.seq;
import static dev.naur.Parsers.token;

import dev.naur.Parser;
import java.util.function.BinaryOperator;

/** The calculator from combinators, with no annotation and no generated code. */
public final class ByHand {
  // Each is made once, so that recursion comes back to the same parser.
  private static final Parser<Expr> FACTOR = lazy(ByHand::factor);
  private static final Parser<Expr> TERM = FACTOR.chainLeft(operator('*').or(operator('/')));
  private static final Parser<Expr> EXPR = TERM.chainLeft(operator('+').or(operator('-')));

  private ByHand() {}

  public static Parser<Expr> expr() {
    return EXPR;
  }

  private static Parser<Expr> factor() {
    Parser<Expr> atom = number().or(EXPR.between(symbol('('), symbol(')')));
    Parser<Expr> power =
        seq(
            atom,
            symbol('^').then(FACTOR).optional(),
            (base, exponent) ->
                exponent.isPresent() ? new Expr.Binary(base, '^', exponent.get()) : base);
    return power.or(symbol('-').then(FACTOR).map(Expr.Negate::new));
  }

  private static Parser<Expr> number() {
    Parser<?> digits = digit().many1();
    Parser<String> text = digits.then(is('.').then(digits).optional()).text().atomic();
    return token(text.named("number")).map(number -> new Expr.Num(Double.parseDouble(number)));
  }

  private static Parser<BinaryOperator<Expr>> operator(char sign) {
    return symbol(sign).as((left, right) -> new Expr.Binary(left, sign, right));
  }

  private static Parser<String> symbol(char sign) {
    return token(is(sign));
  }
}
