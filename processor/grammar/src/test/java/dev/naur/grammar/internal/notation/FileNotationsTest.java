package dev.naur.grammar.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Grammar.Notation;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.notation.scan.Directives;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What only grammar files can hold: the two kinds of EBNF, and lines that begin with {@code @}. */
class FileNotationsTest {
  @TestFactory
  Stream<DynamicTest> w3c() throws IOException {
    return Table.tests("w3c.txt", text -> show(text, Notation.W3C));
  }

  @TestFactory
  Stream<DynamicTest> ebnf() throws IOException {
    return Table.tests("ebnf.txt", text -> show(text, Notation.EBNF));
  }

  @TestFactory
  Stream<DynamicTest> directives() throws IOException {
    return Table.tests("directives.txt", text -> show(text, Notation.NAUR));
  }

  @Test
  void deepNestingIsRefused() {
    String message = "this is nested more than 100 levels deep; move a part into a rule of its own";
    assertEquals(message, firstError("a ::= " + "(".repeat(20_000), Notation.W3C));
    assertEquals(message, firstError("a ::= b" + "?".repeat(20_000), Notation.W3C));
    assertEquals(message, firstError("a = " + "{".repeat(20_000), Notation.EBNF));
    assertEquals(message, firstError("a = b" + " - c".repeat(20_000) + ".", Notation.EBNF));
  }

  @Test
  void countedListsCannotDoubleWithoutEnd() {
    assertEquals(
        "the element of this list is too large; move it into a rule of its own",
        firstError("a = " + "2#(".repeat(40) + "b" + ")".repeat(40), Notation.ABNF));
  }

  @Test
  void aFileInAnotherNotationIsToldWhich() {
    assertEquals(
        "unexpected ',': the items of a sequence are separated by spaces alone; to match this character, put it in quotes."
            + " The whole file reads as EBNF; if it is that, set notation = Grammar.Notation.EBNF on @Grammar",
        firstError("a = b, c;\nb = 'b';", Notation.AUTO));
    assertTrue(firstError("a ::= '\\' [#x20-#x7E]", Notation.AUTO).contains("Notation.W3C"));
    assertTrue(firstError("[1] a ::= b", Notation.AUTO).contains("Notation.W3C"));
    assertTrue(firstError("a = 1*b / c", Notation.AUTO).contains("Notation.ABNF"));
    assertFalse(firstError("a = b, c;", Notation.NAUR).contains("Notation."));
    assertFalse(firstError("<a> ::= <b>, <c>", Notation.AUTO).contains("Notation."));
  }

  private static String firstError(String text, Notation notation) {
    return Grammars.file(text, notation).problems().get(0).message();
  }

  static List<String> show(String text, Notation notation) {
    Reading reading = Grammars.file(text, notation);
    List<String> lines = new ArrayList<>(Grammars.show(reading));
    Directives directives = reading.directives();
    directives.tokens().forEach(token -> lines.add("token " + token.name()));
    directives.skips().forEach(skip -> lines.add("skip " + Printer.print(skip)));
    directives.terminals().stream().sorted().forEach(name -> lines.add("terminal " + name));
    directives.settings().stream().sorted().forEach(setting -> lines.add(setting.name()));
    directives.contextuals().forEach(item -> lines.add("contextual " + Printer.print(item)));
    directives
        .expected()
        .forEach(e -> lines.add("expected " + e.rule().name() + " " + Printer.quote(e.text())));
    return lines;
  }
}
