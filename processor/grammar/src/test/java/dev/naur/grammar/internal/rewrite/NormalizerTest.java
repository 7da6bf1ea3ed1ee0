package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.TermPrinter;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.notation.Table;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Grammars and their normal forms. The table explains how these are written. */
class NormalizerTest {
  @TestFactory
  Stream<DynamicTest> normalForms() throws IOException {
    return Table.tests(
        "/dev/naur/grammar/internal/rewrite/normal-forms.txt", NormalizerTest::normalForm);
  }

  private static List<String> normalForm(String grammar) {
    return Normalizer.normalize(Grammars.of(grammar)).productions().values().stream()
        .filter(
            p -> p.key().use() != ProductionId.Use.ENTRY && p.key().use() != ProductionId.Use.SKIP)
        .map(p -> TermPrinter.print(p.key()) + " = " + TermPrinter.print(p.body()))
        .toList();
  }
}
