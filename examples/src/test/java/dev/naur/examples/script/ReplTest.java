package dev.naur.examples.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplTest {
  private final StringWriter out = new StringWriter();
  private final Repl repl = new Repl(new PrintWriter(out));

  private List<String> offers(String text) {
    return List.copyOf(repl.offers(text, text.length()));
  }

  @Test
  void keepsVariablesFromLineToLine() {
    repl.run("let price = 6;");
    repl.run("print missing;");
    repl.run("print price * 7;");
    List<String> lines = out.toString().lines().toList();
    assertEquals("1:7: undefined variable 'missing'", lines.get(0));
    assertEquals("42", lines.get(lines.size() - 1));
  }

  @Test
  void runsNothingOfATextWithErrors() {
    repl.run("print 1; print ; let = 2;");
    assertEquals(2, out.toString().lines().filter(line -> line.startsWith("1:")).count());
    assertFalse(out.toString().lines().anyMatch("1"::equals));
  }

  @Test
  void offersKeywordsAndVariables() {
    repl.run("let price = 6; fun twice(x) { return 2 * x; }");
    assertEquals(List.of("price", "print"), offers("pr"));
    assertEquals(List.of("false", "price", "true", "twice"), offers("print 1 + "));
    assertEquals(List.of("true", "twice"), offers("print \"${t"));
    assertEquals(List.of("else"), offers("if (true) print 1; el"));
    assertEquals(List.of(), offers("let pr"));
    assertEquals(List.of(), offers("print \"a pr"));
    assertEquals(List.of(), offers("// pr"));
  }

  @Test
  void waitsForTheRestOfAStatement() {
    assertTrue(repl.isUnfinished("fun f() {"));
    assertFalse(repl.isUnfinished("fun f() {\n"));
    assertFalse(repl.isUnfinished("fun ) {"));
    assertFalse(repl.isUnfinished("print 1;"));
  }
}
