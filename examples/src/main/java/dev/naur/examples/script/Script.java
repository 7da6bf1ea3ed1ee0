package dev.naur.examples.script;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Span;
import dev.naur.Token;
import java.util.List;
import java.util.Optional;

/** A small language for {@link Evaluator}. A node keeps its span if running it can go wrong. */
@Grammar
@Skip(
    """
    <blank>   ::= [ \t\r\n] | '//' [^\r\n]* | <comment>
    <comment> ::= '/*' (<comment> | !'/*' !'*/' .)* '*/'
    """)
@Rule(
    """
    <statement> ::= <block>
    <expr>      ::= <constant> | '(' <expr> ')'
    <part>      ::= <chars> | '${' <expr> '}'
    """)
@Token(value = "<name> ::= [\\p{L}_] [\\p{L}\\p{M}0-9_]*", notKeyword = true)
@Token("<number> ::= [0-9]+")
public interface Script {
  @Rule("<statement>*")
  Parser<List<Statement>> program();

  sealed interface Statement {}

  @Rule("'{' <statement>* '}'")
  record Block(List<Statement> body) implements Statement {}

  @Rule("<statement> ::= 'let' <name> '=' <expr> ';'")
  record Let(String name, Expr value) implements Statement {}

  @Rule("<statement> ::= 'fun' <name> '(' <name> ** ',' ')' <block>")
  record Fun(String name, List<String> parameters, Block body) implements Statement {}

  /** An option prefers to take more, so {@code else} joins the nearest {@code if}. */
  @Rule("<statement> ::= 'if' '(' <expr> ')' <statement> ('else' <statement>)?")
  record If(Expr test, Statement then, Optional<Statement> otherwise, Span span)
      implements Statement {}

  @Rule("<statement> ::= 'while' '(' <expr> ')' <statement>")
  record While(Expr test, Statement body, Span span) implements Statement {}

  @Rule("<statement> ::= 'return' <expr> ';'")
  record Return(Expr value) implements Statement {}

  @Rule("<statement> ::= 'print' <expr> ';'")
  record Print(Expr value) implements Statement {}

  @Rule("<statement> ::= <name> '=' <expr> ';'")
  record Assign(String name, Expr value, Span span) implements Statement {}

  @Rule("<statement> ::= <expr> ';'")
  record Run(Expr value) implements Statement {}

  sealed interface Expr {}

  @Rule(
      """
      <expr> ::= <expr> ('||') <expr>                   %left 1
               | <expr> ('&&') <expr>                   %left 2
               | <expr> ('==' | '!=') <expr>            %nonassoc 3
               | <expr> ('<=' | '<' | '>=' | '>') <expr> %nonassoc 4
               | <expr> ('+' | '-') <expr>              %left 5
               | <expr> ('*' | '/' | '%') <expr>        %left 6
      """)
  record Binary(Expr left, String operator, Expr right, Span span) implements Expr {}

  @Rule("<expr> ::= ('-' | '!') <expr> %prec 7")
  record Unary(char operator, Expr operand, Span span) implements Expr {}

  @Rule("<expr> ::= <expr> '(' <expr> ** ',' ')' %prec 8")
  record Call(Expr function, List<Expr> arguments, Span span) implements Expr {}

  @Rule("<expr> ::= <name>")
  record Variable(String name, Span span) implements Expr {}

  /** With {@code ~}, spaces and comments in a string are text. Inside a splice they are skipped. */
  @Rule("<expr> ::= '\"' ~ <part>* ~ '\"'")
  record Template(List<Expr> parts) implements Expr {}

  record Constant(Object value) implements Expr {}

  @Rule("<constant> ::= ('true' | 'false')")
  static Constant truth(boolean value) {
    return new Constant(value);
  }

  @Rule("<constant> ::= <number>")
  static Constant integer(long value) {
    return new Constant(value);
  }

  @Token("([^$\"\\\\\r\n] | '$' !'{')+")
  static Constant chars(String text) {
    return new Constant(text);
  }

  @Rule("<part> ::= '\\\\' ~ [nt$\"\\\\]")
  static Constant escape(char letter) {
    return new Constant(letter == 'n' ? "\n" : letter == 't' ? "\t" : String.valueOf(letter));
  }
}
