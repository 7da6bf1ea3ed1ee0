package dev.naur.grammar.internal.assembly;

import static dev.naur.grammar.internal.pipeline.TextGrammar.file;
import static dev.naur.grammar.internal.pipeline.TextGrammar.layer;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.pipeline.TextGrammar;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssemblerTest {
  private final Layer base = layer("Base", "s ::= 'a'");

  @Test
  void anHeirAddsToARuleOrReplacesIt() {
    assertEquals(List.of("<s> ::= 'a' | 'b'"), assemble(layer("Heir", "s |= 'b'", base)));
    assertEquals(List.of("<s> ::= 'b'"), assemble(layer("Heir", "s ::= 'b'", base)));
  }

  @Test
  void ofTwoParentsTheOneThatChangedASharedRuleWins() {
    Layer same = layer("Same", "t ::= s", base);
    Layer changed = layer("Changed", "s |= 'b'", base);
    assertEquals(
        List.of("<t> ::= <s>", "<s> ::= 'a' | 'b'", "<u> ::= <t>"),
        assemble(layer("Heir", "u ::= t", same, changed)));
  }

  @Test
  void parentsThatDisagreeLeaveTheChoiceToTheirHeir() {
    Layer left = layer("Left", "s |= 'l'", base);
    Layer right = layer("Right", "s |= 'r'", base);
    assertEquals(
        List.of("Left and Right define <s> differently"),
        assemble(layer("Heir", "t ::= s", left, right)));
    assertEquals(List.of("<s> ::= 'h'"), assemble(layer("Heir", "s ::= 'h'", left, right)));
  }

  @Test
  void aFileAddsToTheRuleOfALaterOne() {
    assertEquals(
        List.of("<s> ::= 'a' | 'b'"),
        assemble(
            TextGrammar.fromFirstRule(
                file(0, "a.bnf", "s |= 'b'"), file(1, "b.bnf", "s ::= 'a'"))));
  }

  @Test
  void proseAndCoreRulesGiveWayToAnotherFile() {
    assertEquals(
        List.of("<s> ::= <host> <digit>", "<host> ::= 'h'", "<digit> ::= '0'"),
        assemble(
            TextGrammar.fromFirstRule(
                file(0, "a.abnf", "s = HOST DIGIT\nHOST = <see elsewhere>"),
                file(1, "b.abnf", "host = %x68\ndigit = %x30"))));
  }

  @Test
  void aRuleIsATokenAsAWhole() {
    assertEquals(
        List.of("<s> is defined both with @Token and with @Rule"),
        assemble(TextGrammar.of("s ::= 'a' @token s ::= 'b'")));
  }

  private static List<String> assemble(Layer layer) {
    return assemble(new TextGrammar(layer, "s"));
  }

  /** The first line of each problem; if there is none, the rules that are not built in. */
  private static List<String> assemble(TextGrammar source) {
    List<Problem> problems = new ArrayList<>();
    Grammar grammar = Assembler.assemble(source, problems).grammar();
    return problems.isEmpty()
        ? grammar.rules().values().stream()
            .filter(rule -> !rule.place().source().isBuiltIn())
            .map(Printer::print)
            .toList()
        : problems.stream().map(p -> p.message().lines().findFirst().orElseThrow()).toList();
  }
}
