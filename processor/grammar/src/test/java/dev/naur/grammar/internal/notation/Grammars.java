package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.pipeline.TextGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds grammars from text without a compiler, and shows what was found in them. */
public final class Grammars {
  private Grammars() {}

  public static Reading bnf(String text) {
    return Notation.read(new RuleText(0, text, null));
  }

  public static Reading abnf(String text) {
    return Notation.read(new RuleText(0, text, "test.abnf"));
  }

  public static Reading file(String text, dev.naur.Grammar.Notation notation) {
    return Notation.read(new RuleText(0, text, "test", notation));
  }

  /** The body of the first alternative. */
  public static Expr expr(String text) {
    Reading reading = bnf(text);
    assertEquals(List.of(), show(reading.problems()), text);
    return reading.definitions().get(0).alternatives().get(0).body();
  }

  /** What the assembler makes of a {@link TextGrammar#of marked text}. */
  public static Grammar of(String text) {
    return Assembler.assemble(TextGrammar.of(text), new ArrayList<>()).grammar();
  }

  /** A line for each definition, then one for each problem. */
  public static List<String> show(Reading reading) {
    return Stream.concat(
            reading.definitions().stream().map(Grammars::show), show(reading.problems()).stream())
        .toList();
  }

  /** Each problem's code, the text that it points at, and its message. */
  public static List<String> show(List<Problem> problems) {
    return problems.stream()
        .map(p -> p.code().id() + " «" + text(p.place()).replace('\n', '⏎') + "» " + p.message())
        .toList();
  }

  static String show(Definition definition) {
    String parameters =
        definition.parameters().isEmpty()
            ? ""
            : "(" + String.join(", ", definition.parameters()) + ")";
    String head =
        definition.name() == null
            ? ""
            : "<" + definition.name() + parameters + (definition.adds() ? "> |= " : "> ::= ");
    List<String> alternatives = definition.alternatives().stream().map(Printer::print).toList();
    return head + (alternatives.isEmpty() ? "BROKEN" : String.join(" | ", alternatives));
  }

  static String text(Place place) {
    return place.source().text().substring(place.start(), place.end());
  }
}
