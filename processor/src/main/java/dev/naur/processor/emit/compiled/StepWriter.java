package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.CodeUnits;
import dev.naur.processor.plan.Guard;
import dev.naur.processor.plan.Skipped;
import dev.naur.processor.plan.Step;
import dev.naur.processor.plan.Steps;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes steps as statements, which move {@code p} or leave their block by its failure label. */
final class StepWriter {
  final MethodWriter method;
  final Compilation compilation;
  final InputConditions input;

  /** What is made here: nothing inside a lookahead. */
  private final Output output;

  StepWriter(MethodWriter method, Output output) {
    this.method = method;
    this.compilation = method.compilation;
    this.input = compilation.input;
    this.output = output;
  }

  void write(Step step, Block block) {
    if (step instanceof Step.Sequence sequence) {
      sequence.steps().forEach(part -> write(part, block));
    } else if (step instanceof Step.Simple simple) {
      simple(simple, block);
    } else if (step instanceof Step.Skip skip) {
      block.line("p = " + SkipMethods.after(skip.skip(), block.takeOffset()));
    } else if (step instanceof Step.Literal literal) {
      literal(literal, block);
    } else if (step instanceof Step.Member member) {
      member(member, block);
    } else if (step instanceof Step.Run run) {
      block.line(input.run(run.set(), "p"));
    } else if (step instanceof Step.Call call) {
      call(call, block);
    } else if (step instanceof Step.NextRound round) {
      TailLoopWriter.nextRound(round, block);
    } else if (step instanceof Step.SkipIfRead skip) {
      skipIfRead(skip, block);
    } else if (step instanceof Step.Glue glue) {
      glue(glue, block);
    } else if (step instanceof Step.Declare declare) {
      method.variables.declare(declare.term(), block);
    } else if (step instanceof Step.Capture capture) {
      method.variables.begin(capture, block);
      write(capture.item(), block);
      method.variables.end(capture, block);
    } else if (step instanceof Step.End end) {
      end(end.ending(), block);
    } else if (step instanceof Step.GiveUpAt at) {
      giveUpIf(compilation.conflicts.anyOf(at.barred(), "p", Skipped.NONE), block);
    } else if (step instanceof Step.Switch choice) {
      new ChoiceWriter(this).write(choice, block);
    } else if (step instanceof Step.Chain choice) {
      new ChoiceWriter(this).write(choice, block);
    } else if (step instanceof Step.LongestBranch choice) {
      new ChoiceWriter(this).write(choice, block);
    } else if (step instanceof Step.Times times) {
      new RepeatWriter(this).write(times, block);
    } else if (step instanceof Step.Repeat repeat) {
      new RepeatWriter(this).write(repeat, block);
    } else if (step instanceof Step.LeftLoop loop) {
      leftLoop(loop, block);
    } else {
      new TokenWriter(this).write(step, block);
    }
  }

  private void simple(Step.Simple step, Block block) {
    switch (step) {
      case FAIL -> block.failIf(Condition.TRUE);
      case GIVE_UP_BEFORE_SKIP -> giveUpIf(SkipMethods.anyMoves(compilation.plan), block);
      case POLL -> block.line("poll(p)");
    }
  }

  static void giveUpIf(Condition condition, Block block) {
    Block unsure = block.inner();
    unsure.line("open++");
    unsure.fail();
    block.add("if (" + condition + ")", unsure);
  }

  private void literal(Step.Literal step, Block block) {
    if (!step.known()) {
      block.failIf(input.literal(step.literal(), "p").not());
    }
    block.advance(step.literal().text().length());
  }

  private void member(Step.Member step, Block block) {
    if (!step.known()) {
      block.failIf(input.member(step.set(), "p").not());
    }
    if (CodeUnits.isNarrow(step.set())) {
      block.advance(1);
    } else {
      block.moveTo("after(p)");
    }
  }

  private void call(Step.Call step, Block block) {
    String end = compilation.call(step.call(), step.output(), "p", method.depthLeft());
    block.failIf(Condition.less("(q = " + end + ")", 0));
    leaf(step.leaf(), "p", "q", block);
    block.moveTo("q");
  }

  private void leaf(@Nullable String name, String start, String end, Block block) {
    if (name != null) {
      block.line(compilation.addNode(name, "treeSize()", start, end));
    }
  }

  private void skipIfRead(Step.SkipIfRead step, Block block) {
    String id = method.nextId();
    String after = "after" + id;
    block.line("int before" + id + " = p");
    write(step.skip(), block);
    block.line("int " + after + " = p");
    write(step.item(), block);
    if (step.mayLeaveTrace()) {
      giveUpIf(Condition.equal("p", after).and(Condition.less("before" + id, after)), block);
    }
    block.when(Condition.equal("p", after), "p = " + after + " = before" + id);
    leaf(step.leaf(), after, "p", block);
  }

  private void glue(Step.Glue glue, Block block) {
    String id = method.nextId();
    String field = glue.endsContest() ? "glue" : "skippedFirst";
    Step item = glue.item();
    block.line("int outerGlue" + id + " = " + field);
    block.line("boolean matched" + id + " = false");
    block.line(field + " = p");
    Block inner = block.inner("glued" + id);
    write(item, inner);
    inner.line("matched" + id + " = true");
    block.addLabelled(inner, Steps.mayFail(item));
    block.line(field + " = outerGlue" + id);
    block.failIf(Condition.of("matched" + id).not());
  }

  private void end(Term ending, Block block) {
    if (ending instanceof Term.Goto jump) {
      block.line("state = " + jump.state());
    } else if (ending instanceof Term.BranchTaken taken) {
      method.variables.taken(taken.id(), block);
    } else if (output != Output.TREE) {
      method.variables.reduce((Term.Reduce) ending, block);
    } else {
      String node = ((Term.Reduce) ending).node();
      if (node != null) {
        block.line(
            compilation.addNode(node, "firstNode", MethodWriter.wholeStart(method.plan, "p"), "p"));
      }
    }
  }

  private void leftLoop(Step.LeftLoop loop, Block block) {
    block.line("int state = 0");
    Block base = block.inner();
    write(loop.base(), base);
    block.add("", base);
    Block round = block.inner();
    round.line("poll(p)");
    if (output == Output.VALUE) {
      round.line("$T left = value", Object.class);
    }
    if (method.plan.captures().spansLeft()) {
      round.line("int leftEnd = p");
    }
    if (loop.states().size() == 1) {
      state(loop.states().get(0), round);
    } else {
      severalStates(loop.states(), round);
    }
    if (output == Output.VALUE) {
      // In "a + )", the tail fails after its operator has left a value of its own.
      round.when(Condition.equal("state", 0), "value = left");
    }
    block.add("while (state != 0)", round);
  }

  private void state(Step tails, Block block) {
    block.line("state = 0");
    write(tails, block);
  }

  /** A jump is made before its state has read anything, so a state that is stuck gives up. */
  private void severalStates(List<Step> states, Block round) {
    Block attempt = round.inner("stuck");
    Block cases = attempt.inner();
    for (int i = 0; i < states.size(); i++) {
      Block state = cases.inner();
      state(states.get(i), state);
      cases.add("case " + (i + 1) + " ->", state);
    }
    attempt.add("switch (state)", cases);
    if (states.stream().anyMatch(Steps::mayFail)) {
      round.line("boolean stuck = true");
      attempt.line("stuck = false");
      round.addLabelled(attempt, true);
      giveUpIf(Condition.of("stuck"), round);
    } else {
      round.splice(attempt);
    }
  }

  /** Declares what {@link #retry} needs. */
  void save(Step tried, boolean checked, String id, Block block) {
    for (int slot : slotsWrittenBy(tried)) {
      block.line("long slot" + slot + "Before" + id + " = slot" + slot);
    }
    if (checked) {
      block.line("int opened" + id + " = open");
    }
    if (output == Output.TREE) {
      block.line("int nodes" + id + " = treeSize()");
    }
  }

  /** Goes back to where the choice or the iteration with this number began. */
  void retry(Step tried, boolean checked, String id, Block block) {
    if (checked) {
      block.failIf(Condition.of("mayRetry(opened" + id + ", from" + id + ", p)").not());
    } else {
      block.line("reach(p)");
    }
    block.line("p = from" + id);
    if (output == Output.TREE) {
      block.line("cutTree(nodes" + id + ")");
    }
    for (int slot : slotsWrittenBy(tried)) {
      block.line("slot" + slot + " = slot" + slot + "Before" + id);
    }
  }

  private Set<Integer> slotsWrittenBy(Step step) {
    return method.slots.isEmpty() ? Set.of() : Steps.slots(step, false);
  }

  Condition test(Guard guard, String at) {
    Term.Literal literal = guard.literal();
    CodePointSet units = guard.units();
    return literal != null
        ? compilation.contests.wins(literal, guard.rivals(), at)
        : units != null ? input.unit(units, at) : Condition.TRUE;
  }
}
