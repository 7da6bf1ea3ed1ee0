package dev.naur.grammar.internal.ambiguity.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.rewrite.Normalizer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictFilterTest {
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

  private static List<GrammarNetwork.Doubt> remaining(String text) {
    Grammar grammar = Grammars.of(text);
    NormalForm form = Normalizer.normalize(grammar);
    GrammarNetwork network = new GrammarNetwork(form);
    assertFalse(network.doubts().isEmpty(), "there is nothing to sift");
    SettledElse settledElse = new SettledElse(grammar, new ElseForms(grammar));
    return new ConflictFilter(new PairMoves(new TokenProbe(form, network)), settledElse)
        .filter(network.doubts());
  }
}
