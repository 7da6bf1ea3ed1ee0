package dev.naur.internal.table;

import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Profile;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import java.util.HashMap;
import java.util.Map;

/** Charges each step of a first pass to the rule that reads its terminal. */
public final class Profiler implements Run.Watcher {
  private final Request request;
  private final Runs runs;
  private final Map<Integer, Profile.Cost> costs = new HashMap<>();
  private long charged;
  private int offset;
  private int rule;

  private Profiler(Request request, Runs runs, int entry) {
    this.request = request;
    this.runs = runs;
    this.rule = entry;
  }

  public static Profile profile(TableGrammar grammar, int entry, Request request) {
    Program program = grammar.program(entry, request);
    if (program == null) {
      return new Profile(Map.of(), "the grammar is too large for them", 0);
    }
    Profiler profiler = new Profiler(request, new Runs(grammar, program, request), entry);
    Run run = new Run(profiler.runs, program.entry, 0, Run.Goal.ANY);
    run.watcher = profiler;
    String handOver = null;
    try {
      profiler.runs.complete(run);
    } catch (HandOver e) {
      handOver = e.getMessage();
    }
    return new Profile(profiler.costs, handOver, profiler.offset);
  }

  @Override
  public void see(Run run, Step step) {
    Stacks top = step.top;
    // A part of a rule has no number, and counts for the rule of the step before.
    if (top != null && top.tops[0].owner.rule >= 0) {
      rule = top.tops[0].owner.rule;
    }
    int end = step.isPlain ? run.lexer.ends[step.register] : run.offset;
    long work = runs.budget.spent() - charged;
    charged += work;
    offset = request.source().startOf(Math.max(run.offset, Math.min(run.lexer.skippedTo, end)));
    costs.merge(
        rule, new Profile.Cost(1, end - run.offset, work, work, offset), Profile.Cost::plus);
  }
}
