package dev.naur.examples.script;

import dev.naur.Expected;
import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Span;
import dev.naur.Token;
import java.util.List;
import java.util.Optional;

/** A small language for {@link Evaluator}. A node keeps its span if running it can go wrong. */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n] | <comment>")
@Rule(
    """
    <comment>   ::= '//' [^\r\n]* | <nested>
    <nested>    ::= '/*' (<nested> | !'/*' !'*/' .)* '*/'
    <statement> ::= <block>
    <expr>      ::= <constant> | '(' <expr> ')'
    <part>      ::= <chars> | %skip([ \t\r\n] | <comment>, '${' <expr> '}')
    """)
@Token(value = "<name> ::= [\\p{L}_] [\\p{L}\\p{M}0-9_]*", notKeyword = true)
@Token("<number> ::= [0-9]+")
@Expected(rule = "name", as = "a name")
@Expected(rule = "chars", as = "")
public interface Script {
  @Rule("<statement>*")
  Parser<List<Statement>> program();

  /** The same text as a tree, whose leaves have its comments too. */
  @Rule("<program>")
  Parser<Node> tree();

  @Expected(as = "a statement")
  sealed interface Statement {}

  @Rule("<block> ::= '{' <statement>* '}'")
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

  @Expected(as = "an expression")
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

  /** In a string, spaces and comments are text. Inside {@code ${...}} they are skipped again. */
  @Rule("<expr> ::= %skip('', '\"' <part>* '\"')")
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

  @Rule("<part> ::= '\\\\' [nt$\"\\\\]")
  static Constant escape(char letter) {
    return new Constant(letter == 'n' ? "\n" : letter == 't' ? "\t" : String.valueOf(letter));
  }
}
