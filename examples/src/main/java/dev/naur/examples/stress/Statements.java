package dev.naur.examples.stress;

import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Rule;
import dev.naur.Skip;
import dev.naur.Token;
import java.util.List;
import java.util.Optional;

/**
 * A language like Lua. An assignment and a call begin alike, through indirect left recursion, and
 * nothing stands between two statements.
 */
@Grammar(longestMatch = true)
@Skip("[ \t\r\n] | '--' [^\r\n]*")
@Rule(
    """
    <prefix> ::= <variable> | <call> | '(' <expr> ')'
    <expr>   ::= <prefix>
    """)
@Token(value = "<name> ::= [A-Za-z_] [A-Za-z0-9_]*", notKeyword = true)
@Token("<digits> ::= [0-9]+")
@Token("<string> ::= '\"' text:[^\"\n]* '\"'")
public interface Statements {
  Parser<Block> block();

  @SuppressWarnings("naur:ambiguous") // As in Lua, f() (g)() is one statement or two.
  @Rule("<statement>* <return>?")
  record Block(List<Statement> statements, Optional<Return> result) {}

  @Rule("'return' <expr> ** ','")
  record Return(List<Expr> values) {}

  sealed interface Statement {}

  @Rule("<statement> ::= <variable> ++ ',' '=' <expr> ++ ','")
  record Assign(List<Expr> targets, List<Expr> values) implements Statement {}

  @Rule("<statement> ::= <call>")
  record Perform(Expr call) implements Statement {}

  @Rule("<statement> ::= 'local' <name> '=' <expr>")
  record Local(String name, Expr value) implements Statement {}

  @Rule("<statement> ::= 'if' <expr> 'then' <block> ('else' <block>)? 'end'")
  record If(Expr test, Block then, Optional<Block> otherwise) implements Statement {}

  @Rule("<statement> ::= 'while' <expr> 'do' <block> 'end'")
  record While(Expr test, Block body) implements Statement {}

  sealed interface Expr {}

  @Rule("<variable> ::= <name>")
  record Name(String name) implements Expr {}

  @Rule("<variable> ::= <prefix> '.' <name>")
  record Field(Expr owner, String name) implements Expr {}

  @Rule("<variable> ::= <prefix> '[' <expr> ']'")
  record Index(Expr owner, Expr index) implements Expr {}

  @Rule("<prefix> '(' <expr> ** ',' ')'")
  record Call(Expr function, List<Expr> arguments) implements Expr {}

  @Rule("<expr> ::= 'function' '(' <name> ** ',' ')' <block> 'end'")
  record Function(List<String> parameters, Block body) implements Expr {}

  @Rule("<expr> ::= <digits>")
  record Num(long value) implements Expr {}

  @Rule("<expr> ::= <string>")
  record Text(String value) implements Expr {}

  @Rule(
      """
      <expr> ::= <expr> ('or') <expr>                     %left 1
               | <expr> ('and') <expr>                    %left 2
               | <expr> ('==' | '~=' | '<' | '<=') <expr> %left 3
               | <expr> ('..') <expr>                     %right 4
               | <expr> ('+' | '-') <expr>                %left 5
               | <expr> ('*' | '/') <expr>                %left 6
      """)
  record Binary(Expr left, String operator, Expr right) implements Expr {}

  @Rule("<expr> ::= ('not' | '-') <expr> %prec 7")
  record Unary(String operator, Expr operand) implements Expr {}
}
