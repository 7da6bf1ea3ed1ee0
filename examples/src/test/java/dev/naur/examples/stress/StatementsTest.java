package dev.naur.examples.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Parser;
import dev.naur.examples.stress.Statements.Assign;
import dev.naur.examples.stress.Statements.Block;
import dev.naur.examples.stress.Statements.Call;
import dev.naur.examples.stress.Statements.Expr;
import dev.naur.examples.stress.Statements.Field;
import dev.naur.examples.stress.Statements.Function;
import dev.naur.examples.stress.Statements.Index;
import dev.naur.examples.stress.Statements.Name;
import dev.naur.examples.stress.Statements.Perform;
import dev.naur.examples.stress.Statements.Statement;
import dev.naur.internal.graph.Probe;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
  private static final Parser<Block> BLOCK = new StatementsParser().block();
  private static final Expr A_B = new Field(new Name("a"), "b");
  private static final Statement ASSIGNMENT =
      new Assign(
          List.of(new Field(new Index(A_B, new Name("c")), "d")),
          List.of(call(new Name("f"), new Name("x"))));

  @Test
  void tellsAssignmentFromCall() {
    assertEquals(
        block(ASSIGNMENT, new Perform(call(A_B, new Name("c")))),
        BLOCK.parse("a.b[c].d = f(x) a.b(c)").orElseThrow());
  }

  @Test
  void givesBackACallThatBeginsTheNextStatement() {
    assertEquals(
        block(
            new Assign(List.of(new Name("x")), List.of(new Name("f"))),
            new Assign(List.of(A_B), List.of(new Name("y")))),
        BLOCK.parse("x = f (a).b = y").orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.b", "f(x) = 1", "end = 1", "a.end()", "f(function() g() )"})
  void refuses(String text) {
    assertFalse(BLOCK.parse(text).isSuccess());
  }

  @Test
  void aLongProgramRarelyHandsOver() {
    Programs.Program program = Programs.statements(100_000);
    check(program.text(), program.tree(), program.statements());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20, 60})
  void callsNestedInFunctionBodiesRarelyHandOver(int depth) {
    String text = "a.b[c].d = f(x)";
    Block tree = block(ASSIGNMENT);
    for (int i = 0; i < depth; i++) {
      text = "a.b(function() " + text + " end) a.b[c].d = f(x)";
      tree = block(new Perform(call(A_B, new Function(List.of(), tree))), ASSIGNMENT);
    }
    check(text, tree, 2 * depth + 1);
  }

  private static void check(String text, Block tree, int statements) {
    long before = Probe.handOvers();
    Block parsed = BLOCK.parse(text).orElseThrow();
    long handOvers = Probe.handOvers() - before;
    assertTrue(tree.equals(parsed), "the tree is not the one the text was written from");
    assertTrue(100 * handOvers < statements, handOvers + " hand-overs in " + statements);
  }

  private static Block block(Statement... statements) {
    return new Block(List.of(statements), Optional.empty());
  }

  private static Expr call(Expr function, Expr argument) {
    return new Call(function, List.of(argument));
  }
}
