package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.notation.abnf.AbnfReader;
import dev.naur.grammar.internal.notation.bnf.BnfReader;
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
    assertEquals(List.of(), Checks.errors(Grammars.of(AbnfReader.coreRules())));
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
      BnfReader.Reading reading = Grammars.abnf(Files.readString(file));
      assertEquals(List.of(), Grammars.show(reading.problems()), file.toString());
      List<Definition> definitions = new ArrayList<>(reading.definitions());
      AbnfReader.coreRules().stream()
          .filter(
              core ->
                  reading.definitions().stream().noneMatch(own -> own.name().equals(core.name())))
          .forEach(definitions::add);
      assertEquals(
          List.of(), Grammars.show(Checks.errors(Grammars.of(definitions))), file.toString());
    }
  }
}
