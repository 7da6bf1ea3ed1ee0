package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.Label;
import java.util.List;

/** Writes left recursion: a base, and then tails for as long as one jumps to a further state. */
final class LeftLoopWriter {
  private final TermWriter statements;
  private final CompiledMethod method;

  LeftLoopWriter(TermWriter statements) {
    this.statements = statements;
    this.method = statements.method;
  }

  void write(Term.Loop loop, LookaheadSet follow, Block block) {
    List<Term> states = loop.states();
    boolean makes = statements.output != Output.NOTHING;
    block.line("int state = 0");
    Block base = block.inner();
    statements.write(states.get(0), follow, base);
    block.add("", base);
    block.moved();
    Block round = block.inner();
    if (makes) {
      round.line("$T left = value", Object.class);
    }
    if (method.spansLeft()) {
      round.line("int leftEnd = p");
    }
    if (states.size() == 2) {
      state(states.get(1), follow, round);
    } else {
      severalStates(states, follow, round);
    }
    if (makes) {
      // A tail that was given up may have left a value of its own.
      round.when(Condition.equal("state", 0), "value = left");
    }
    block.add("while (state != 0)", round);
    block.risky = true;
  }

  private void state(Term tails, LookaheadSet follow, Block block) {
    block.line("state = 0");
    statements.write(tails, follow, block);
  }

  /** A jump is made before its state has read anything, so a state that is stuck hands over. */
  private void severalStates(List<Term> states, LookaheadSet follow, Block round) {
    Block attempt = round.inner(new Label("stuck"));
    Block cases = attempt.inner();
    for (int i = 1; i < states.size(); i++) {
      Block state = cases.inner();
      state(states.get(i), follow, state);
      cases.add("case " + i + " ->", state);
    }
    attempt.add("switch (state)", cases);
    if (attempt.failure.used) {
      round.line("boolean stuck = true");
      attempt.line("stuck = false");
      round.addLabelled(attempt);
      round.handOverIf(Condition.of("stuck"));
    } else {
      round.splice(attempt);
    }
  }

  void jump(Term.Goto jump, Block block) {
    if (jump.nonassoc()) {
      LookaheadSet barred =
          statements.unit.flow.body(method.key.whole()).operators(rank -> rank >= jump.ceiling());
      block.handOverIf(statements.unit.rivals.anyOf(barred, "p", false));
    }
    block.line("state = " + jump.state());
  }
}
