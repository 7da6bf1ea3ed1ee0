package dev.naur.processor.emit.compiled;

import dev.naur.internal.graph.Output;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.plan.Step;
import dev.naur.processor.plan.Steps;
import java.util.List;

/** Writes lookaheads, tokens, their contests and back-references, and differences. */
final class TokenWriter {
  private final StepWriter steps;
  private final Compilation compilation;
  private final String id;
  private final String from;
  private final String opened;

  TokenWriter(StepWriter steps) {
    this.steps = steps;
    this.compilation = steps.compilation;
    this.id = steps.method.nextId();
    this.from = "from" + id;
    this.opened = "opened" + id;
  }

  void write(Step step, Block block) {
    if (step instanceof Step.Peek peek) {
      peek(peek, block);
    } else if (step instanceof Step.Look look) {
      look(look, block);
    } else if (step instanceof Step.Contested use) {
      contested(use, block);
    } else if (step instanceof Step.Remember remember) {
      block.line("int " + from + " = p");
      steps.write(remember.item(), block);
      block.line("slot" + remember.slot() + " = slot(" + from + ", p)");
    } else if (step instanceof Step.Recall recall) {
      block.failIf(Condition.less("(q = recall(p, slot" + recall.slot() + "))", 0));
      block.moveTo("q");
    } else if (step instanceof Step.FirstMatch token) {
      firstMatch(token.item(), block);
    } else if (step instanceof Step.Confirmed token) {
      confirmed(token, block);
    } else if (step instanceof Step.Scan token) {
      scan(token, block);
    } else {
      except((Step.Except) step, block);
    }
  }

  private void contested(Step.Contested use, Block block) {
    String start = from;
    if (use.item() instanceof Step.Literal literal) {
      start = "p - " + literal.literal().text().length();
    } else {
      block.line("int " + from + " = p");
    }
    steps.write(use.item(), block);
    Condition barred = compilation.contests.isBarred(use.rivals(), start, "p");
    Condition exempt =
        (use.unlessGlued() ? Condition.equal(start, "glue") : Condition.FALSE)
            .or(use.unlessEmpty() ? Condition.equal(start, "p") : Condition.FALSE);
    block.failIf(barred.and(exempt.not()));
  }

  private void peek(Step.Peek peek, Block block) {
    Condition test = compilation.input.terminal(peek.lexeme(), SkipMethods.after(peek.skip(), "p"));
    block.failIf(peek.negated() ? test : test.not());
  }

  private void look(Step.Look look, Block block) {
    StepWriter silent = new StepWriter(steps.method, Output.NOTHING);
    String seen = "seen" + id;
    boolean checked = Steps.isDear(look.item());
    block.line("int " + from + " = p");
    block.line("boolean " + seen + " = false");
    silent.save(look.item(), checked, id, block);
    Block attempt = block.inner("look" + id);
    silent.write(look.item(), attempt);
    attempt.line(seen + " = true");
    if (checked) {
      // One reading is enough, whatever others there may be.
      attempt.line("open = " + opened);
    }
    block.addLabelled(attempt, Steps.mayFail(look.item()));
    silent.retry(look.item(), checked, id, block);
    block.failIf(look.negated() ? Condition.of(seen) : Condition.of(seen).not());
  }

  private void firstMatch(Step item, Block block) {
    boolean mayOpen = Steps.mayLeaveChoiceOpen(item);
    if (mayOpen) {
      block.line("int " + opened + " = open");
    }
    steps.write(item, block);
    if (mayOpen) {
      block.failIf(hasOpened());
    }
  }

  private Condition hasOpened() {
    return Condition.equal("open", opened).not();
  }

  private void confirmed(Step.Confirmed token, Block block) {
    String end = "first" + id;
    block.line("int " + from + " = p, " + opened + " = open, " + end + " = -1");
    Block attempt = block.inner("token" + id);
    steps.write(token.item(), attempt);
    attempt.line(end + " = p");
    block.addLabelled(attempt, Steps.mayFail(token.item()));
    Block unsure = block.inner();
    unsure.line("open = " + opened);
    StepWriter.giveUpIf(
        Condition.equal(compilation.scan(token.scanner()) + "(" + from + ")", end).not(), unsure);
    block.addIf(hasOpened(), unsure);
    block.failIf(Condition.less(end, 0));
  }

  private void scan(Step.Scan token, Block block) {
    String end = "longest" + id;
    block.line("int " + end + " = " + compilation.scan(token.scanner()) + "(p)");
    block.failIf(Condition.less(end, 0));
    List<Step.Scanned> alternatives = token.alternatives();
    if (alternatives.size() == 1) {
      scanned(alternatives.get(0), end, block);
      return;
    }
    Block cases = block.inner();
    for (int i = 1; i <= alternatives.size(); i++) {
      Block one = cases.inner();
      scanned(alternatives.get(i - 1), end, one);
      cases.add(i == alternatives.size() ? "default ->" : "case " + i + " ->", one);
    }
    block.add("switch (accepted)", cases);
  }

  private void scanned(Step.Scanned alternative, String end, Block block) {
    if (!alternative.rereads()) {
      block.moveTo(end);
      steps.write(alternative.step(), block);
      return;
    }
    block.line("int " + opened + " = open");
    steps.write(alternative.step(), block);
    StepWriter.giveUpIf(Condition.equal("p", end).not(), block);
    block.line("open = " + opened);
  }

  private void except(Step.Except except, Block block) {
    block.line("int " + from + " = p");
    steps.write(except.item(), block);
    Condition excluded =
        Condition.of(
            "accepts(" + compilation.input.automaton(except.excluded()) + ", " + from + ", p)");
    if (except.certain()) {
      block.failIf(excluded);
    } else {
      StepWriter.giveUpIf(excluded, block);
    }
  }
}
