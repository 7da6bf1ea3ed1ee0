package dev.naur.grammar.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.notation.Table;
import dev.naur.grammar.internal.pipeline.TextGrammar;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ChecksTest {
  @TestFactory
  Stream<DynamicTest> errors() throws IOException {
    return Table.tests("errors.txt", text -> Grammars.show(Checks.errors(Grammars.of(text))));
  }

  @TestFactory
  Stream<DynamicTest> warnings() throws IOException {
    return Table.tests("warnings.txt", text -> all(Grammars.of(text)));
  }

  @TestFactory
  Stream<DynamicTest> foreignNotation() throws IOException {
    return Table.tests(
        "foreign.txt",
        text -> {
          List<Problem> problems = new ArrayList<>();
          Assembler.assemble(TextGrammar.of(text), problems);
          return Grammars.show(problems);
        });
  }

  @Test
  void withoutEntriesNoRuleIsCalledUnused() {
    assertEquals(
        List.of(), all(new Grammar(Grammars.of("s ::= 'a'; t ::= 'b'").rules(), List.of(), null)));
  }

  @Test
  void aLongChainOfRulesNeedsNoDeepStack() {
    String chain = "s ::= r0\n" + lines(10_000, i -> "r" + i + " ::= r" + (i + 1) + "\n");
    assertEquals(List.of(), all(Grammars.of(chain + "r10000 ::= [a-z] @skip ' '")));
    assertEquals(List.of(ProblemCode.CYCLIC_RULE), codes(chain + "r10000 ::= s | 'a'"));
    assertEquals(List.of(ProblemCode.UNPRODUCTIVE_RULE), codes(chain + "r10000 ::= s 'a'"));
  }

  @Test
  void aDuplicateIsFoundAmongManyAlternatives() {
    String rule = "s ::= " + lines(5_000, i -> "| 'w" + i + "'\n");
    assertEquals(List.of(), all(Grammars.of(rule)));
    assertEquals(List.of(ProblemCode.DUPLICATE_ALTERNATIVE), codes(rule + "| \"w77\""));
  }

  private static List<String> all(Grammar grammar) {
    assertEquals(List.of(), Grammars.show(Checks.errors(grammar)));
    return Grammars.show(Checks.warnings(grammar));
  }

  private static List<ProblemCode> codes(String text) {
    return Checks.errors(Grammars.of(text)).stream().map(Problem::code).toList();
  }

  private static String lines(int count, Function<Integer, String> line) {
    return IntStream.range(0, count).boxed().map(line).collect(Collectors.joining());
  }
}
