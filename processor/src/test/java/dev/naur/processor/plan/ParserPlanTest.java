package dev.naur.processor.plan;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.GrammarSource;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.TermPrinter;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Output;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Grammars and the plans of their methods. */
class ParserPlanTest {
  private static final Place NOWHERE = new Place(new RuleText(0, "", null), 0, 0);

  /** A case is a line with a grammar, and then indented lines with its plans. */
  @TestFactory
  Stream<DynamicTest> plans() throws IOException {
    String table;
    try (InputStream in = ParserPlanTest.class.getResourceAsStream("plans.txt")) {
      table =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isEmpty() && !line.startsWith("##"))
              .collect(joining("\n"));
    }
    return Arrays.stream(table.split("\n(?! )", -1))
        .map(row -> row.lines().map(String::strip).toList())
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get(0), () -> assertEquals(row.subList(1, row.size()), plans(row.get(0)))));
  }

  private static List<String> plans(String row) {
    Output output = row.startsWith("tree ") ? Output.TREE : Output.NOTHING;
    return plan(row.substring(row.indexOf('<'))).orElseThrow().methods().stream()
        .filter(method -> method.id().output() == output && !onlyCallsItsRule(method))
        .map(method -> TermPrinter.print(method.id().key()) + " = " + PlanPrinter.print(method))
        .toList();
  }

  private static boolean onlyCallsItsRule(MethodPlan method) {
    return method.id().key().use() == ProductionId.Use.ENTRY
        && PlanPrinter.print(method).matches("s( \\.)?");
  }

  @Test
  void aGrammarWithManyOpenChoicesIsNotCompiled() {
    assertTrue(plan(withChoices(24, 0)).isPresent());
    assertEquals(Optional.empty(), plan(withChoices(25, 0)));
    assertTrue(plan(withChoices(25, 130)).isPresent());
    assertEquals(Optional.empty(), plan(withChoices(101, 600)));
  }

  /** Options of which so many are open, and so many settled. Nesting keeps an automaton away. */
  private static String withChoices(int open, int settled) {
    return "<s> ::= '(' <s> ')' | " + "'a'? 'a' ';' ".repeat(open) + "'b'? ';' ".repeat(settled);
  }

  @Test
  void whatAnAutomatonMatchesCountsAsSettled() {
    ParserPlan plan = plan("<s> ::= " + "'a'? 'a' ';' ".repeat(30)).orElseThrow();
    assertEquals(List.of(new MethodId(NormalForm.entry("s"), Output.NOTHING)), plan.roots());
  }

  @Test
  void aChainOfRulesThatWouldOverflowTheStackIsNotCompiled() {
    assertTrue(plan(chain(50)).isPresent());
    assertEquals(Optional.empty(), plan(chain(500)));
  }

  private static String chain(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> "<r" + i + "> ::= 'a' <r" + (i + 1) + "> ")
        .collect(joining("", "<s> ::= <r0> ", "<r" + length + "> ::= 'b'"));
  }

  /**
   * Further parts of the text begin with {@code @token} or {@code @skip}, or are
   * {@code @longestMatch}.
   */
  private static Optional<ParserPlan> plan(String text) {
    List<Declaration> declarations = new ArrayList<>();
    for (String part : text.split(" @(?=token|skip|longestMatch)", -1)) {
      Declaration.Kind kind =
          part.startsWith("token")
              ? Declaration.Kind.TOKEN
              : part.startsWith("skip")
                  ? Declaration.Kind.SKIP
                  : part.equals("longestMatch")
                      ? Declaration.Kind.LONGEST_MATCH
                      : Declaration.Kind.RULE;
      RuleText rules =
          new RuleText(declarations.size(), part.replaceFirst("^(token|skip) ", ""), null);
      declarations.add(new Declaration(kind, rules, null));
    }
    List<Problem> problems = new ArrayList<>();
    Grammar grammar =
        Assembler.assemble(
                new Text(new Layer("G", NOWHERE, List.of(), declarations, false)), problems)
            .grammar();
    assertEquals(List.of(), problems);
    return ParserPlan.of(grammar, Normalizer.normalize(grammar));
  }

  private record Text(Layer layer) implements GrammarSource {
    @Override
    public List<Entry> entries(RuleTable table) {
      return List.of(new Entry("s", new Expr.Ref("s", List.of(), NOWHERE), true, null));
    }
  }
}
