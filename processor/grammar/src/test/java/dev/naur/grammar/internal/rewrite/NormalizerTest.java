package dev.naur.grammar.internal.rewrite;

import static java.util.stream.Collectors.joining;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.notation.Grammars;
import dev.naur.grammar.internal.notation.Table;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Grammars and their normal forms. The table explains how these are written. */
class NormalizerTest {
  @TestFactory
  Stream<DynamicTest> normalForms() throws IOException {
    return Table.tests("/dev/naur/grammar/internal/rewrite/normal-forms.txt", NormalizerTest::normalForm);
  }

  private static List<String> normalForm(String grammar) {
    return Normalizer.normalize(Grammars.of(grammar)).productions().values().stream()
        .filter(
            p -> p.key().use() != ProductionId.Use.ENTRY && p.key().use() != ProductionId.Use.SKIP)
        .map(p -> show(p.key()) + " = " + show(p.body()))
        .toList();
  }

  private static String show(ProductionId key) {
    return key.rule()
        + (key.context() == ProductionId.Context.LEXICAL ? "_inside" : "")
        + (key.use() == ProductionId.Use.RULE ? "" : "_" + lower(key.use()))
        + (key.number() == 0 ? "" : key.number());
  }

  private static String show(Term term) {
    if (term instanceof Term.Literal literal) {
      return "'" + literal.text() + (literal.keyword() ? "'k" : "'");
    } else if (term instanceof Term.Chars chars) {
      return chars.shown();
    } else if (term instanceof Term.Call call) {
      return (call.again() ? "^" : "") + show(call.key());
    } else if (term instanceof Term.Goto jump) {
      return "->" + jump.state() + (jump.ceiling() == 0 ? "" : "<" + jump.ceiling());
    } else if (term instanceof Term.Rank rank) {
      return "@" + rank.rank();
    } else if (term instanceof Term.Reduce) {
      return ".";
    } else if (term instanceof Term.Signal signal) {
      return signal.name();
    } else if (term instanceof Term.Seq) {
      return term.equals(Terms.EMPTY) ? "()" : parts(term, " ");
    } else if (term instanceof Term.Choice) {
      return "(" + parts(term, " | ") + ")";
    } else if (term instanceof Term.Wrap wrap) {
      return lower(wrap.effect()) + "(" + show(wrap.item()) + ")";
    }
    return term.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "(" + parts(term, "; ") + ")";
  }

  private static String parts(Term term, String separator) {
    return term.parts().stream().map(NormalizerTest::show).collect(joining(separator));
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
