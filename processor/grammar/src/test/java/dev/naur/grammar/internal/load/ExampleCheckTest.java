package dev.naur.grammar.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.notation.Grammars;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Examples run under the settings of their grammar, unless their rule is a part of a token. */
class ExampleCheckTest {
  @Test
  void tokensCompeteAsTheyDoForTheGrammarsEntries() {
    String grammar =
        "s ::= sum | '++' | '\"' ~ text ~ '\"'; sum ::= 'a' '+' '+' 'a' @token text ::= [^\"]+"
            + " @skip ' ' @imported @longestMatch";
    assertEquals(List.of("a+ +a"), accepted(grammar, "sum", "a+ +a", "a++a"));
    Grammar both = Grammars.of(grammar);
    List<Example> examples = List.of(example(both, "text", "a b"), example(both, "sum", "a+ +a"));
    assertEquals(List.of(), ExampleCheck.check(both, examples));
  }

  @Test
  void caseIsIgnoredOnlyOutsideTokens() {
    String grammar = "s ::= 'go' t; hex ::= 'x' @token t ::= '0' hex @imported @ignoreCase";
    assertEquals(List.of("GO0x"), accepted(grammar, "s", "GO0x", "go0X"));
    assertEquals(List.of("x"), accepted(grammar, "hex", "x", "X"));
  }

  @Test
  void aPartOfATokenOrOfASkipMayReferBack() {
    String grammar =
        "s ::= t | %skip(note, 'a' 'b'); pair ::= q:[ab] '-' $q; note ::= '#' pair @token t ::= pair '!' @skip ' '";
    assertEquals(List.of("a-a"), accepted(grammar, "pair", "a-a", "a-b", "a - a"));
    assertEquals(List.of("#b-b"), accepted(grammar, "note", "#b-b", "# b-b"));
    assertEquals(List.of(" a#a-ab"), accepted(grammar, "s", " a#a-ab", "a b"));
  }

  @Test
  void onlyARuleWithLayoutMustTakeTheEndOfItsLine() {
    String grammar =
        "s ::= call %newline | n ':' %newline %indent s+ %dedent; call ::= n '(' n* ')'"
            + " @token n ::= [a-z]+ @skip ' ' @imported @indentation";
    assertEquals(List.of("a:\n f()\n g()"), accepted(grammar, "s", "a:\n f()\n g()", "a:\nf()"));
    assertEquals(List.of("f(a\nb)"), accepted(grammar, "call", "f(a\nb)", "f\n()"));
    assertEquals(List.of("ab"), accepted(grammar, "n", "ab", "a b"));
  }

  @Test
  void anOperandAboveALevelMayBeTheArgumentOfATemplate() {
    String grammar =
        "s ::= s '=' s %left 1 | '[' <pair(%above(1, s))> ']' | '(' s ')' | 'a'; <pair(x)> ::= x ',' x";
    assertEquals(List.of("[a,(a=a)]"), accepted(grammar, "s", "[a,(a=a)]", "[a,a=a]"));
  }

  private static List<String> accepted(String text, String rule, String... inputs) {
    Grammar grammar = Grammars.of(text);
    assertEquals(List.of(), Grammars.show(Checks.errors(grammar)));
    return Stream.of(inputs)
        .filter(
            input -> ExampleCheck.check(grammar, List.of(example(grammar, rule, input))).isEmpty())
        .toList();
  }

  private static Example example(Grammar grammar, String rule, String input) {
    return new Example(rule, input, true, grammar.rule(rule).place());
  }
}
