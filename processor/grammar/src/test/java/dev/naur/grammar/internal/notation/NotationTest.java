package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.RuleText;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class NotationTest {
  @TestFactory
  Stream<DynamicTest> reads() throws IOException {
    return Table.tests("bnf.txt", text -> Grammars.show(Grammars.bnf(text)));
  }

  @TestFactory
  Stream<DynamicTest> groupsAndDecodes() throws IOException {
    return Table.tests("shapes.txt", text -> List.of(Printer.shape(Grammars.expr(text))));
  }

  @TestFactory
  Stream<DynamicTest> namesTheCauseOfSlips() throws IOException {
    return Table.tests("slips.txt", text -> Grammars.show(Grammars.bnf(text)));
  }

  @Test
  void placesLeaveOutLayout() {
    Expr body = Grammars.expr("<s> ::=  x:<a>* /* c */ ~ [ 'b' ] !.  // end");
    assertEquals(
        List.of(
            "x:<a>* /* c */ ~ [ 'b' ] !.",
            "x:<a>*",
            "<a>*",
            "<a>",
            "~ [ 'b' ]",
            "[ 'b' ]",
            "'b'",
            "!.",
            "."),
        Exprs.all(body).stream().map(expr -> Grammars.text(expr.place())).toList());
  }

  @Test
  void aLiteralInParenthesesStaysAGroup() {
    List<Expr> items = Exprs.items(Grammars.expr("<e> ('^') '^'"));
    assertTrue(items.get(1) instanceof Expr.Sequence);
    assertTrue(items.get(2) instanceof Expr.Literal);
  }

  @Test
  void anAlternativeInParenthesesStaysOneItem() {
    List<Expr> items =
        Exprs.items(Grammars.expr("([a] [b])")).stream()
            .filter(item -> !Exprs.isNothing(item))
            .toList();
    assertEquals(List.of("[a] [b]"), items.stream().map(Printer::print).toList());
  }

  @Test
  void classesAreShownAsWritten() {
    assertEquals("[ \\t\\n\\x01\\d]", ((Expr.Chars) Grammars.expr("[ \t\n\u0001\\d]")).shown());
    assertEquals("any character", ((Expr.Chars) Grammars.expr(".")).shown());
  }

  @Test
  void emptyTextIsNothingButAnEmptyFileHasNoRule() {
    assertEquals(List.of("''"), Grammars.show(Grammars.bnf("")));
    assertEquals(List.of(), file("// no rules yet\n"));
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() {
    String text = "<s> ::= 'a\nb' [x\n] // c\n  | <t>\n<t> ::= 'x'\n";
    assertEquals(List.of("<s> ::= 'a\\nb' [x\\n] | <t>", "<t> ::= 'x'"), file(text));
    assertEquals(file(text), file("\uFEFF" + text.replace("\n", "\r\n")));
  }

  @Test
  void aLineBreakInAnAnnotationStandsForItself() {
    assertEquals("'\\r\\n'", Printer.print(Grammars.expr("'\r\n'")));
  }

  @Test
  void invisibleCharactersAreNamed() {
    assertEquals(
        "the invisible character U+00A0 stands here; remove it, or use a plain space",
        Grammars.bnf("<s> ::=\u00A0'a'").problems().get(0).message());
  }

  @Test
  void deepNestingIsRefused() {
    assertEquals(List.of(), Grammars.bnf("(".repeat(100) + "a" + ")".repeat(100)).problems());
    for (String step : List.of("(", "{", "[ a ", "!", "<t(", "{1}", "- a ", "++ a ", "?")) {
      String text = "<s> ::= a " + step.repeat(20_000);
      assertEquals(
          List.of("this is nested more than 100 levels deep; move a part into a rule of its own"),
          Grammars.bnf(text).problems().stream().map(Problem::message).toList(),
          step);
    }
  }

  private static List<String> file(String text) {
    return Grammars.show(Notation.read(new RuleText(0, text, "rules.bnf")));
  }
}
