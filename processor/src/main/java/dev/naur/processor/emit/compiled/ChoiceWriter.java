package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.JavaText;
import dev.naur.processor.plan.Attempt;
import dev.naur.processor.plan.Step;
import java.util.ArrayList;
import java.util.List;

/** Writes a choice. */
final class ChoiceWriter {
  private final StepWriter steps;

  ChoiceWriter(StepWriter steps) {
    this.steps = steps;
  }

  void write(Step.Switch choice, Block block) {
    Block cases = block.inner();
    for (Step.Case one : choice.cases()) {
      Block branch = cases.inner();
      steps.write(one.step(), branch);
      cases.add("case " + String.join(", ", labels(one.units())) + " ->", branch);
    }
    Block none = cases.inner();
    none.fail();
    cases.add("default ->", none);
    block.add("switch (input[p])", cases);
  }

  private static List<String> labels(CodePointSet set) {
    List<String> labels = new ArrayList<>();
    int[] ranges = set.ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
        labels.add(JavaText.character(c));
      }
    }
    return labels;
  }

  void write(Step.Chain choice, Block block) {
    String id = steps.method.nextId();
    List<Step.Link> links = choice.links();
    List<Attempt> attempts = links.stream().map(Step.Link::attempt).toList();
    if (attempts.stream().anyMatch(attempt -> attempt.retried() || attempt.conflict() != null)) {
      block.line("int from" + id + " = p");
    }
    if (choice.looksPast() != ProductionId.NO_SKIP) {
      block.line("int next" + id + " = " + SkipMethods.after(choice.looksPast(), "p"));
    }
    if (attempts.stream().anyMatch(Attempt::retried)) {
      steps.save(choice, attempts.stream().anyMatch(Attempt::isRetryChecked), id, block);
    }
    Block chain = block.inner();
    for (int i = 0; i < links.size(); i++) {
      int skip = links.get(i).guard().skip();
      String next = skip == choice.looksPast() && skip != ProductionId.NO_SKIP ? "next" + id : "p";
      link(links.get(i), id, next, !choice.exhaustive() || i < links.size() - 1, chain);
    }
    if (!choice.exhaustive()) {
      chain.fail();
    }
    block.add(choice.exhaustive() && links.size() == 1 ? "" : "choice" + id + ":", chain);
  }

  void write(Step.LongestBranch choice, Block block) {
    String id = steps.method.nextId();
    String from = "from" + id;
    String best = "longest" + id;
    block.line("int " + from + " = p, " + best + " = -1");
    steps.save(
        choice,
        choice.links().stream().anyMatch(link -> link.attempt().isRetryChecked()),
        id,
        block);

    for (Step.Link link : choice.links()) {
      Step reading = link.attempt().reading();
      Block tried = block.inner();
      Block inside = tried.inner("branch" + id);
      steps.write(reading, inside);
      inside.line(best + " = longer(" + from + ", " + best + ", p)");
      inside.moveTo(from);
      tried.addLabelled(inside, true);
      steps.retry(reading, link.attempt().isRetryChecked(), id, tried);
      block.addIf(steps.test(link.guard(), "p"), tried);
    }
    block.failIf(Condition.less(best, 0));
    block.moveTo(best);
  }

  /**
   * Adds one branch under its guard.
   *
   * @param next the offset at which the guard looks
   * @param leaves whether statements follow that a match must jump over
   */
  private void link(Step.Link link, String id, String next, boolean leaves, Block chain) {
    Attempt attempt = link.attempt();
    Block tried = chain.inner();
    Block inside = attempt.retried() ? tried.inner("branch" + id) : tried;
    if (link.passesSkip()) {
      inside.moveTo(next);
    }
    steps.write(attempt.reading(), inside);
    steps.compilation.conflicts.write(attempt.conflict(), Condition.TRUE, "from" + id, inside);
    steps.write(attempt.end(), inside);
    if (leaves) {
      inside.line("break choice" + id);
    }
    if (attempt.retried()) {
      tried.addLabelled(inside, true);
      steps.retry(attempt.reading(), attempt.isRetryChecked(), id, tried);
      steps.method.variables.forget(attempt.term(), tried);
    }
    Condition admitted =
        link.rank() == 0 ? Condition.TRUE : Condition.less("floor", link.rank() + 1);
    chain.addIf(admitted.and(steps.test(link.guard(), next)), tried);
  }
}
