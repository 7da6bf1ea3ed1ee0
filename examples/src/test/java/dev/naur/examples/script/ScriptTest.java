package dev.naur.examples.script;

import static dev.naur.examples.Checks.error;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Parser;
import dev.naur.examples.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptTest {
  private static final Parser<List<Script.Statement>> PROGRAM = new ScriptParser().program();

  private static String output(String program) {
    List<String> lines = new ArrayList<>();
    new Evaluator(lines::add).run(PROGRAM.parse(program, "test").orElseThrow());
    return String.join("|", lines);
  }

  private static Mistake mistake(String program) {
    return assertThrows(Mistake.class, () -> output(program));
  }

  @Test
  void operators() {
    assertEquals(
        "3|true|false",
        output(
            "print 10 - 2 * 3 - -1 % 2 * -1; print !false && 1 < 2 == true; print false && 1 / 0;"));
    assertFalse(PROGRAM.matches("print 1 < 2 < 3;"));
  }

  @Test
  void elseJoinsTheNearestIf() {
    assertEquals("2", output("if (true) if (false) print 1; else print 2;"));
    assertEquals("", output("if (false) if (false) print 1; else print 2;"));
  }

  @Test
  void loopsAndScopes() {
    assertEquals(
        "0|1|2",
        output(
            "let letter = 0; while (letter < 2) { print letter; letter = letter + 1; } { let letter = 9; } print letter;"));
  }

  @Test
  void functionsRecurseAndCloseOverTheirScope() {
    assertEquals(
        "120", output("fun f(n) { if (n == 0) return 1; return n * f(n - 1); } print f(5);"));
    assertEquals(
        "7", output("fun add(a) { fun to(b) { return a + b; } return to; } print add(3)(4);"));
  }

  @Test
  void aStringKeepsWhatIsSkippedElsewhere() {
    assertEquals(
        " /* 3 */ $ ${\"\n [ x ] // ",
        output("print \" /* ${ 1 /* a /* b */ c */ + 2 } */ $ \\${\\\"\\n [${\" x \"}] // \";"));
    assertEquals("| ", output("print \"\"; print \" \";"));
  }

  @Test
  void anUndefinedVariableIsShownInItsLine() {
    assertEquals(
        "test:2:10: undefined variable 'nmae'\n  2 | print \"${nmae}\";\n    |          ^^^^",
        mistake("let name = 1;\nprint \"${nmae}\";").render());
  }

  @Test
  void otherMistakesHaveTheirPlaceToo() {
    assertEquals("x = 1;", mistake("x = 1;").span().text());
    assertEquals("1 / 0", mistake("print 2 + 1 / 0 ;").span().text());
    assertEquals("true + 1", mistake("print true + 1;").span().text());
    assertEquals("f()", mistake("fun f(a) {} f();").span().text());
    assertEquals("f(a)", mistake("fun f(a) { f(a); } f(1);").span().text());
    assertTrue(error(PROGRAM.parse("print 1; /* /* */")).message().endsWith("began at 1:10"));
  }
}
