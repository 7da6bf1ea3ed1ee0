package dev.naur.processor.oracle;

import static dev.naur.processor.oracle.Stock.alt;
import static dev.naur.processor.oracle.Stock.plus;
import static dev.naur.processor.oracle.Stock.set;
import static dev.naur.processor.oracle.Stock.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Kind;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Preference.Ranked;
import dev.naur.processor.oracle.Reference.SyntaxError;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the reference itself to answers that are known without it. */
class ReferenceTest {
  private static final Ref S = new Ref("s");
  private static final Alt X = alt(text("x"));

  @Test
  void groupingsAreCountedByCatalanNumbersAndLeanLeft() {
    Bnf grammar = grammar(alt(S, text("-"), S), X);
    assertEquals(14, parses(grammar, "x-x-x-x-x").size());
    assertEquals("(s 0 5 (s 0 3 (s 0 1) (s 2 3)) (s 4 5))", parses(grammar, "x-x-x").get(0));
  }

  @Test
  void elseJoinsTheNearestIf() {
    Bnf grammar = grammar(alt(text("i"), S, text("e"), S), alt(text("i"), S), X);
    assertEquals("(s 0 5 (s 1 5 (s 2 3) (s 4 5)))", parses(grammar, "iixex").get(0));
  }

  @Test
  void anEnclosedOperandIsFirstReadAsTheRightOperandOfItsNeighbour() {
    Bnf grammar =
        grammar(
            operator(Fixity.LEFT, 1, S, text(";"), S),
            operator(Fixity.PREC, 2, text("i"), S),
            operator(Fixity.PREC, 2, text("i"), S, text("e"), S),
            X);
    assertEquals(
        List.of(
            "(s 0 7 (s 0 2 (s 1 2)) (s 3 7 (s 4 5) (s 6 7)))",
            "(s 0 7 (s 1 5 (s 1 2) (s 3 5 (s 4 5))) (s 6 7))"),
        parses(grammar, "ix;ixex"));
    assertFalse(grammar.shape().isUnordered(grammar.start()));
  }

  @Test
  void levelsLeaveOneGrouping() {
    Bnf grammar =
        grammar(
            operator(Fixity.NONASSOC, 1, S, text("<"), S),
            operator(Fixity.LEFT, 2, S, text("*"), S),
            operator(Fixity.PREC, 3, text("-"), S),
            operator(Fixity.RIGHT, 4, S, text("^"), S),
            X);
    assertEquals(
        List.of("(s 0 6 (s 0 4 (s 0 1) (s 2 4 (s 3 4))) (s 5 6))"), parses(grammar, "x^-x*x"));
    assertEquals(
        List.of(new SyntaxError("EXPECTED_EOF", 3, List.of("'*'", "'^'", "end of input"))),
        new Reference(grammar, "x<x<x").errors());
  }

  @Test
  void keywordsAreWholeWordsAndTokensAreNotCutShort() {
    Bnf grammar =
        new Bnf(
            List.of(
                new Rule("s", Kind.RULE, List.of(alt(text("go"), new Ref("name")))),
                new Rule("name", Kind.NOT_KEYWORD, List.of(alt(plus(set("[a-z]")))))),
            List.of(new Rule("gap", Kind.RULE, List.of(alt(text(" "))))));
    assertEquals(List.of("(s 1 8 (name 4 8))"), parses(grammar, " go gone "));
    assertFalse(new Reference(grammar, "gone").matches());
    assertEquals(
        List.of(new SyntaxError("UNEXPECTED", 3, List.of("<name>"))),
        new Reference(grammar, "go go").errors());
  }

  @Test
  void hiddenLeftRecursionIsValidAndUnorderedButACycleIsInvalid() {
    Bnf hidden = grammar(alt(new Option(text("a")), S, text("b")), X);
    assertTrue(new Shape(hidden).isValid());
    assertTrue(hidden.shape().isUnordered(hidden.start()));
    assertEquals(2, parses(hidden, "axbb").size());
    assertFalse(new Shape(grammar(alt(new Option(text("a")), S), X)).isValid());
  }

  @Test
  void onlyAnOrderInsideAnUnorderedRuleIsOpen() {
    Ref p = new Ref("p");
    Rule hidden = new Rule("p", Kind.RULE, List.of(alt(new Option(text("a")), p, text("b")), X));
    Rule start = new Rule("s", Kind.RULE, List.of(alt(p), alt(plus(set("[abx]")))));
    Reference reference = new Reference(new Bnf(List.of(start, hidden), List.of()), "axbb");
    List<Ranked> parses =
        reference.prefixes().stream().filter(parse -> reference.isWhole(parse.match())).toList();
    assertFalse(parses.get(0).mustPrecede(parses.get(1)));
    assertTrue(parses.get(1).mustPrecede(parses.get(2)));
  }

  @Test
  void anExcludedEmptyMatchFailsOnEitherSideOfSkippedText() {
    Term nothing = new Group(List.of(List.of()));
    Bnf grammar =
        new Bnf(
            grammar(alt(text("!"), new Difference(nothing, nothing))).rules(),
            List.of(new Rule("gap", Kind.RULE, List.of(alt(text(" "))))));
    assertEquals(
        List.of(1, 3),
        new Reference(grammar, "!  ?").errors().stream().map(SyntaxError::offset).toList());
  }

  private static Alt operator(Fixity fixity, int level, Term... items) {
    return new Alt(List.of(items), fixity, level, Action.NONE);
  }

  private static Bnf grammar(Alt... alts) {
    return new Bnf(List.of(new Rule("s", Kind.RULE, List.of(alts))), List.of());
  }

  private static List<String> parses(Bnf grammar, String input) {
    Reference reference = new Reference(grammar, input);
    return reference.prefixes().stream()
        .map(Ranked::match)
        .filter(reference::isWhole)
        .map(reference::tree)
        .toList();
  }
}
