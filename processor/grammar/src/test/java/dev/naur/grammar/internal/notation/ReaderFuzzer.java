package dev.naur.grammar.internal.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.grammar.GrammarException;
import dev.naur.grammar.GrammarFile;
import dev.naur.grammar.internal.assembly.Assembler;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.check.Checks;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Reading;
import dev.naur.grammar.internal.pipeline.TextGrammar;
import java.util.ArrayList;
import java.util.List;

/**
 * What must hold for any rule text. It is also a target for Jazzer: {@code
 * --target_class=dev.naur.grammar.internal.notation.ReaderFuzzer}. With {@code
 * -Dnaur.notation=W3C}, all of its time goes to that reader.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    String only = System.getProperty("naur.notation");
    if (only == null) {
      check(text);
    } else {
      checkFile(text, dev.naur.Grammar.Notation.valueOf(only));
    }
  }

  static void check(String text) {
    check(new RuleText(0, text, null), Declaration.Kind.RULE);
    for (var notation : dev.naur.Grammar.Notation.values()) {
      if (notation != dev.naur.Grammar.Notation.AUTO) {
        checkFile(text, notation);
      }
    }
  }

  private static void checkFile(String text, dev.naur.Grammar.Notation notation) {
    check(new RuleText(0, text, "test", notation), Declaration.Kind.FILE);
    if (notation == dev.naur.Grammar.Notation.ANTLR) {
      checkAntlr(text);
    }
  }

  private static void check(RuleText source, Declaration.Kind kind) {
    String text = source.text();
    Reading reading = Notation.read(source);
    List<Problem> assembling = new ArrayList<>();
    TextGrammar written = TextGrammar.fromFirstRule(new Declaration(kind, source, null));
    Grammar grammar = Assembler.assemble(written, assembling).grammar();
    assembling.forEach(problem -> checkPlace(problem.place()));
    List<Problem> errors = Checks.errors(grammar);
    List<Problem> problems = new ArrayList<>(reading.problems());
    problems.addAll(errors.isEmpty() ? Checks.warnings(grammar) : errors);
    for (Problem problem : problems) {
      checkPlace(problem.place());
      assertEquals(1, problem.message().lines().count(), problem.message());
    }
    for (Definition definition : reading.definitions()) {
      checkPlace(definition.place());
      assertFalse(definition.alternatives().isEmpty() && reading.problems().isEmpty(), text);
      if (Notation.of(source) != Notation.ANTLR) {
        definition.alternatives().forEach(ReaderFuzzer::checkAlternative);
      }
    }
  }

  /** An ANTLR grammar is refused, or else its lexer and its parser give some answer. */
  private static void checkAntlr(String text) {
    Parser<Node> parser;
    try {
      parser = GrammarFile.read(text, dev.naur.Grammar.Notation.ANTLR).parser("");
    } catch (GrammarException e) {
      assertFalse(String.valueOf(e.getMessage()).isEmpty());
      return;
    }
    for (String input : List.of("", "a", "x x", text)) {
      if (parser.parse(input) instanceof ParseResult.Failure<Node> failure) {
        assertTrue(failure.error().offset() <= input.length(), failure.error().render());
      }
    }
  }

  private static void checkAlternative(Alternative alternative) {
    List<Expr> all = Exprs.written(alternative.body());
    for (Expr expr : all) {
      checkPlace(expr.place());
      assertFalse(
          (expr instanceof Expr.Sequence || expr instanceof Expr.Choice)
              && expr.parts().size() == 1);
    }
    if (Exprs.refs(all).stream().noneMatch(ref -> RuleNames.isProse(ref.name()))) {
      String printed = Printer.print(alternative);
      assertEquals(
          Printer.shape(alternative.body()),
          Printer.shape(Grammars.expr("<s> ::= " + printed)),
          printed);
    }
  }

  private static void checkPlace(Place place) {
    assertTrue(
        0 <= place.start()
            && place.start() <= place.end()
            && place.end() <= place.source().text().length(),
        place::toString);
  }
}
