package dev.naur.grammar.internal.lookahead;

import static java.util.stream.Collectors.joining;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.TermPrinter;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.notation.Table;
import dev.naur.grammar.internal.rewrite.Normalizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Grammars, and what lookahead makes of their choices. The table explains how that is written. */
class DecisionsTest {
  @TestFactory
  Stream<DynamicTest> decisions() throws IOException {
    return Table.tests(
        "/dev/naur/grammar/internal/lookahead/decisions.txt", DecisionsTest::decisions);
  }

  private static List<String> decisions(String grammar) {
    NormalForm form = Normalizer.normalize(Grammars.of(grammar));
    FirstFollow flow = new FirstFollow(form);
    Decisions decisions = new Decisions(flow);
    List<String> lines = new ArrayList<>();
    for (ProductionId key : form.productions().keySet()) {
      List<Decision> all = decisions.of(key);
      if (!all.isEmpty() && key.context() != ProductionId.Context.LEXICAL) {
        lines.add(
            TermPrinter.print(key)
                + ": "
                + all.stream().map(one -> show(one, flow.lexemes())).collect(joining(", ")));
      }
    }
    return lines;
  }

  private static String show(Decision decision, LexemeTable lexemes) {
    return switch (decision.kind()) {
      case SETTLED -> "settled";
      case TESTED -> "tested" + show(decision.conflicts().or(decision.beyondAscii()), lexemes);
      case OPEN -> "open" + show(decision.open(), lexemes);
    };
  }

  private static String show(LookaheadSet set, LexemeTable lexemes) {
    return lexemes.list(set).stream()
            .map(lexeme -> lexeme.isEnd() ? " end" : " " + TermPrinter.print(lexeme.term()))
            .sorted()
            .collect(joining())
        + (set.any() ? " anything" : "");
  }
}
