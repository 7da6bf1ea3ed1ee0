package dev.naur.bench.antlr;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/** ANTLR's lexer and parser for one grammar. What they learn is kept from one input to the next. */
interface Recognizers {
  Lexer lexer(CharStream text);

  Parser parser(TokenStream tokens);

  /** Runs a rule of a parser that {@link #parser} has made. */
  ParserRuleContext start(Parser parser, String rule);
}
