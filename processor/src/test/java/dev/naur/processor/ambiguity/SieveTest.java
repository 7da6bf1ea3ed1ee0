package dev.naur.processor.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.notation.Grammars;
import dev.naur.processor.rewrite.Normalizer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SieveTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<s> ::= <c> | <n> <c> ::= <n> '(' <s> ')' @token <n> ::= [a-z]+",
        "<s> ::= (<n> ':')? <n> @token <n> ::= [a-z]+",
        "<s> ::= 'do' '!' | <n> '!' @token <n> ::= [a-z:]+ - 'do' @skip ' '",
        "<s> ::= '-' <s> | 'x' 'ab'? | '(' <s> 'a' 'c'",
        "<s> ::= 'i' <s> ('e' <s>)? | 'x'",
        "<s> ::= 'i' <s> ('f' <s>)* | 'x'",
        "<s> ::= 'i' <s> | 'i' <s> 'e' <s> | 'x'",
        "<s> ::= <i> | 'x' <i> ::= 'i' <s> 'e' <s> | 'i' <s>",
      })
  void clearsWhatMoreLookaheadOrTheNearestFormSettles(String grammar) {
    assertEquals(List.of(), remaining(grammar));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<s> ::= <s> '+' <s> | 'x'",
        "<s> ::= 'do' '!' | <n> '!' @token <n> ::= [a-z]+ @skip ' '",
        "<s> ::= <a> | <b> <a> ::= 'x'* 'y' <b> ::= 'x'+ 'y'",
        "<s> ::= 'i' <s> 'e' <s> | 'x' | 'i' <s>",
        "<s> ::= 'i' <s> ('e' <s>)? | 'x' | 'i' <s> 'k'?",
        "<s> ::= <t> 'e'? <t> ::= 'i' <s> | 'x'",
        "<s> ::= <t> 'e' 'x' | <t> <t> ::= 'i' <t> ('e' <t>)? | 'x'",
      })
  void keepsWhatIsAmbiguous(String grammar) {
    assertFalse(remaining(grammar).isEmpty());
  }

  private static List<Network.Doubt> remaining(String text) {
    Grammar grammar = Grammars.of(text);
    NormalForm form = Normalizer.normalize(grammar);
    Network network = new Network(form);
    assertFalse(network.doubts().isEmpty(), "there is nothing to sift");
    Endings endings = new Endings(grammar, new DanglingElse(grammar));
    return new Sieve(new Moves(new Tokens(form, network)), endings).sift(network.doubts());
  }
}
