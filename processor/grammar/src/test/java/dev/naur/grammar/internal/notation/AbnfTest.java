package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.notation.abnf.AbnfReader;
import dev.naur.grammar.internal.pipeline.TextGrammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AbnfTest {
  @TestFactory
  Stream<DynamicTest> reads() throws IOException {
    return Table.tests("abnf.txt", text -> Grammars.show(Grammars.abnf(text)));
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() {
    String text = "a = b ; c\n    ; d\n  / \"x\"\n\nb = %x20";
    List<String> expected = List.of("<a> ::= <b> | 'x'i", "<b> ::= ' '");
    assertEquals(expected, Grammars.show(Grammars.abnf(text)));
    assertEquals(expected, Grammars.show(Grammars.abnf("\uFEFF" + text.replace("\n", "\r\n"))));
  }

  @Test
  void aStringCanBeRestatedAsALiteral() {
    Expr body = Grammars.abnf("a = \"ask\" b").definitions().get(0).alternatives().get(0).body();
    assertEquals(Printer.shape(Grammars.expr("'ASK'i x:<b>")), Printer.shape(body));
  }

  @Test
  void theCoreRulesAreWhole() {
    assertEquals(
        "ALPHA BIT CHAR CR CRLF CTL DIGIT DQUOTE HEXDIG HTAB LF LWSP OCTET SP VCHAR WSP",
        AbnfReader.coreRules().stream().map(Definition::name).collect(Collectors.joining(" ")));
    assertEquals(List.of(), errors("a = DIGIT"));
  }

  @Test
  void deepNestingIsRefused() {
    assertEquals(
        "this is nested more than 100 levels deep; move a part into a rule of its own",
        Grammars.abnf("a = " + "*(".repeat(20_000)).problems().get(0).message());
  }

  @Test
  void publishedGrammarsHaveNoErrors() throws IOException {
    Path data = Path.of("../../../shared/data");
    assumeTrue(Files.isDirectory(data), "skipped: the published grammars are not at " + data);
    List<Path> files;
    try (Stream<Path> all = Files.walk(data, 3)) {
      files = all.filter(file -> file.toString().endsWith(".abnf")).toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      assertEquals(List.of(), errors(Files.readString(file)), file.toString());
    }
  }

  private static List<String> errors(String abnf) {
    List<Problem> problems = new ArrayList<>();
    TextGrammar source = TextGrammar.fromFirstRule(TextGrammar.file(0, "test.abnf", abnf));
    Grammar grammar = Assembler.assemble(source, problems).grammar();
    problems.addAll(Checks.errors(grammar));
    return Grammars.show(problems);
  }
}
