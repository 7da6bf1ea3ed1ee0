package dev.naur.grammar.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What syntax errors say, which must be the same on the tables and by backtracking. */
class SyntaxErrorsTest {
  private static final Parser<Node> SCRIPT =
      parser(
          """
          @tokens name number string
          @skip [ \\n] | '#' [^\\n]* | '/*' [^*]* '*/'
          @longestMatch
          @expected e "an expression"
          <s> ::= <stat>*
          <stat> ::= 'print' <e> ';' | 'while' '(' <e> ')' <stat> | '{' <stat>* '}' | <name> '(' <e> ')' ';'
          <e> ::= <e> '+' <e> %left 1 | '(' <e> ')' | '[' <e> ']' | <name> | <number> | <string> | 'true'
          <name> ::= [a-z]+
          <number> ::= [0-9]+
          <string> ::= '"' [^"]* '"'
          """);

  private static final Parser<Node> BLOCKS =
      parser(
          """
          @tokens name
          @skip ' '
          @indentation
          <s> ::= <stat>*
          <stat> ::= <e> %newline | 'while' <e> ':' %newline %indent <stat>+ %dedent
          <e> ::= <name> | '(' <e> ')'
          <name> ::= [a-z]+
          """);

  static Parser<Node> parser(String grammar) {
    List<Problem> problems = new ArrayList<>();
    Pipeline.Result result =
        Pipeline.run(TextGrammar.fromFirstRule(TextGrammar.file(0, "g.bnf", grammar)), problems);
    assertNotNull(result, problems::toString);
    String entry = result.bound().entries().get(0).method();
    return new GraphBuilder(result.form()).parser(NormalForm.entry(entry), Output.TREE);
  }

  private static ParseError error(Parser<?> parser, String input) {
    ParseError error = assertInstanceOf(ParseResult.Failure.class, parser.parse(input)).error();
    // With fewer steps than the default, backtracking runs alone.
    ParseResult<?> other = parser.withLimits(Limits.defaults().withMaxSteps(1 << 20)).parse(input);
    ParseError backtracked = assertInstanceOf(ParseResult.Failure.class, other).error();
    assertEquals(error, backtracked);
    assertEquals(error.render(), backtracked.render());
    return error;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          f(;             # 1:3: expected an expression but found ';'
          print 1 +  ;    # 1:12: expected an expression but found ';'
          print (1;       # 1:9: expected ')' or '+' but found ';'
          pirnt a;        # 1:7: expected '(' but found 'a'; did you mean 'print' for 'pirnt'?
          whlie (a) {}    # 1:11: expected ';' but found '{'; did you mean 'while' for 'whlie'?
          f(TRUE);        # 1:3: expected an expression but found 'TRUE'; did you mean 'true'?
          print tree a;   # 1:12: expected ';' or '+' but found 'a'
          whale(a)        # 1:9: expected ';' but found end of input
          """)
  void aScript(String input, String message) {
    assertEquals(message, error(SCRIPT, input).message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          <s> ::= '(' (<n> | <d>) ')'; <n> ::= [0-9]+; <d> ::= [0-9] [0-9] '-'; @tokens n d # (1 # expected ')' but found end of input
          <s> ::= '(' (<n> | <d>) ')'; <n> ::= [0-9]+; <d> ::= [0-9] '-' [0-9]; @tokens n d # (1- # expected [0-9] but found end of input in the <d> that began at 1:2
          <s> ::= ('prefix' | <n>) '.'; <n> ::= [a-z]+ ':'; @tokens n; @skip ' ' # prefx . # expected ':' or [a-z] but found ' ' in the <n> that began at 1:1; did you mean 'prefix' for 'prefx'?
          <s> ::= <i> | <f>; <i> ::= '0x' [0-9]; <f> ::= '0x' '.'; @tokens i f # 0x? # expected '.' or [0-9] but found '?' in the <f> or <i> that began at 1:1
          <s> ::= 'x' '=' <b> <e>; <e> ::= ([0-9] | '(' <e> ')') ++ '+'; <b> ::= ' '*; @expected e "a sum" # x=1+? # expected '(' or [0-9] but found '?'
          <s> ::= ('_'? <s>*) 'a'; @expected s "an S"           # ?   # expected an S but found '?'
          <s> ::= '<' 'a' '>' | '>>'; @longestMatch             # <a>> # expected '>' but found '>>'
          <s> ::= '=' <i> | <d>; <i> ::= [0-9]; <d> ::= [0-9] '.' [0-9]; @tokens i d; @longestMatch # =1.5 # expected <i> but found '1.5'
          <s> ::= (('a' '>' | '>>') %newline)*; @indentation    # a>>  # expected '>' but found '>>'
          <s> ::= &([a-z] | '_') .                              # 1   # expected '_' or [a-z] but found '1'
          <s> ::= 'a' &(&<n> | 'b' 'c') .; <n> ::= [0-9]+; @tokens n; @skip ' ' # a b d # expected <n> but found 'b'
          <s> ::= <a> | 'x'; <a> ::= <b> | 'y'; <b> ::= 'z'; @expected a "an A"; @expected b "a B" # ? # expected an A or 'x' but found '?'
          <s> ::= <a> | <b>; <a> ::= <b> 'a'; <b> ::= 'z'; @expected a "an A" # ? # expected an A or 'z' but found '?'
          <s> ::= 'a' <ws> 'b'; <ws> ::= [ \\t]*; @expected ws ""  # a?  # expected 'b' but found '?'
          <s> ::= 'a' <ws> 'b'; <ws> ::= ' ' '_'; @expected ws ""  # a ? # expected '_' but found '?'
          <s> ::= 'a' <l>; <l> ::= 'b' <l> | 'c'; @expected l "a list" # abb? # expected a list but found '?'
          <s> ::= '=' <n>; <n> ::= [0-9]+; @tokens n; @skip ' '; @expected n "a number" # = ? # expected a number but found '?'
          <s> ::= <n>; <n> ::= !'x' [a-z]; @expected n "a name"   # x   # expected a name but found 'x'
          <s> ::= <t>; <t> ::= '$' <h>; <h> ::= [0-9] | [a-f]; @tokens t; @expected h "a digit" # $? # expected a digit but found '?' in the <t> that began at 1:1
          """)
  void smallGrammars(String grammar, String input, String reason) {
    String message = error(parser(grammar.replace("; ", "\n")), input).message();
    assertEquals(reason, message.substring(message.indexOf(' ') + 1));
  }

  @Test
  void theOpenBracketIsNotOneInAStringOrAComment() {
    assertEquals(
        """
        4:1: expected ']' or '+' but found end of input
          2 |   + "(" # {
            |            ^
          this '[' is still open (1:8):
          1 | print ([(1) /* ] */
            |        ^\
        """,
        error(SCRIPT, "print ([(1) /* ] */\n  + \"(\" # {\n\n").render());
  }

  @Test
  void combinatorsAroundAnEntryKeepItsHints() {
    Parser<?> mapped = SCRIPT.map(Node::text);
    Parser<?> list = SCRIPT.sepBy1(Parsers.is('|'));
    for (String input : List.of("whlie (a) {}", "print (a # [\n")) {
      assertEquals(error(SCRIPT, input).render(), error(mapped, input).render());
    }
    assertEquals(List.of("while"), error(list, "f(a);|whlie (a) {}").suggestions());
    assertEquals(
        "  this '(' is still open (1:8):",
        error(list, "f(a);|f(a # [\n").render().lines().toList().get(3));
  }

  @Test
  void withoutTokensAStringIsToldByItsClass() {
    Parser<Node> lists = parser("<v> ::= [#x5B] <v>* [#x5D] | '`' [^`]* '`'");
    assertEquals(
        "  this '[' is still open (1:2):",
        error(lists, "[[`]``[`").render().lines().toList().get(3));
  }

  @Test
  void anUnclosedStringIsShownInPlaceOfABracket() {
    assertEquals(
        """
        3:1: expected '"' or [^"] but found end of input in the <string> that began at 1:8
          2 | b);
            |    ^
          the <string> began here (1:8):
          1 | print ("a
            |        ^\
        """,
        error(SCRIPT, "print (\"a\nb);\n").render());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a|  b|             # 2:3: unexpected indent
          while a:|b|        # 2:1: expected an indented block but found 'b'
          while a:|          # 2:1: expected an indented block but found end of input
          while a||  b|      # 3:3: expected ':' but found end of line 1
          a b|               # 1:3: expected end of line but found 'b'
          while a:|  b| c|   # 3:2: found a line whose indentation matches no enclosing block
          whlie a:|  b|      # 1:7: expected end of line but found 'a'; did you mean 'while' for 'whlie'?
          """)
  void indentation(String input, String message) {
    assertEquals(message, error(BLOCKS, input.replace('|', '\n')).message());
  }

  @Test
  void anUnclosedStringEndsWithItsLine() {
    Parser<Node> lines =
        parser("@indentation\n@tokens t\n<s> ::= (<t> %newline)*\n<t> ::= '`' [a-z]* '`'");
    assertEquals(
        "1:3: expected '`' or [a-z] but found end of line in the <t> that began at 1:1",
        error(lines, "`a\n`b`").message());
  }

  @Test
  void aLineThatEndsTooSoonIsTheOneShown() {
    assertEquals(
        "2:3: expected ':' but found end of line 1\n  1 | while a\n    |        ^",
        error(BLOCKS, "while a\n  b\n").render());
  }

  @Test
  void aFilterKeepsItsMessageBeforeTrailingSkippedText() {
    Parser<Node> refusing = SCRIPT.filter(tree -> tree.children().size() > 1, "too short");
    assertEquals("1:2: too short", error(refusing, " print a; # b\n").message());
    assertEquals(ParseError.Kind.UNEXPECTED_EOF, error(refusing, "print a; print ").kind());
    Parser<Node> blocks = BLOCKS.filter(tree -> tree.children().size() > 1, "too short");
    assertEquals("1:1: too short", error(blocks, "a \n\n").message());
  }
}
