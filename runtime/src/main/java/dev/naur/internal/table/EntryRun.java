package dev.naur.internal.table;

import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.EntryMatches;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Move;
import dev.naur.internal.table.model.Step;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The run of an entry that hand-written combinators have called. They choose where it ends. */
final class EntryRun implements EntryMatches {
  private final Runs runs;
  private final Run run;
  private final Log log;
  private final Results results;

  /** The steps at which a reading has finished. */
  private final int[] finishing;

  /** Takes how deep rules are nested already. */
  EntryRun(Runs runs, Results results, int from, int depth) {
    this.runs = runs;
    this.results = results;
    this.log = new Log(Log.STEPS_IN_A_PREFIX);
    this.run = new Run(runs, runs.program.entry, from, Run.Goal.LONGEST);
    run.log = log;
    run.segments.depth = depth;
    runs.complete(run);
    if (runs.customs.wereUsed()) {
      throw new HandOver("only backtracking sees into a hand-written rule");
    }
    int[] steps = new int[4];
    int count = 0;
    for (int i = 0; i < run.finishedSize; i++) {
      if (((Step) log.entry(i)).finishes) {
        steps = count == steps.length ? Arrays.copyOf(steps, 2 * count) : steps;
        steps[count++] = i;
      }
    }
    this.finishing = Arrays.copyOf(steps, count);
  }

  @Override
  public int[] ends() {
    int[] ends = new int[finishing.length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = log.offset(finishing[i]);
    }
    return ends;
  }

  @Override
  public int reached() {
    return run.offset;
  }

  @Override
  public int unseenFrom() {
    return run.lexer.droppedDoomed ? Integer.MAX_VALUE : Math.max(run.lexer.reach, run.offset + 1);
  }

  @Override
  public @Nullable Match preferred(BitSet indicesOfEnds) {
    BitSet steps = new BitSet();
    for (int i = indicesOfEnds.nextSetBit(0); i >= 0; i = indicesOfEnds.nextSetBit(i + 1)) {
      steps.set(finishing[i]);
    }
    try {
      Choice choice = new Choice(runs, log.pages, steps.length(), steps::get);
      int moves = choice.choose();
      return new Match(began(), log.offset(moves - 1), results.build(log, moves, choice.nodes));
    } catch (HandOver | ActionFailure e) {
      // Only backtracking can tell whether the reading whose action threw is the chosen one.
      return null;
    } catch (OutOfMemoryError e) {
      if (results.abandon()) {
        throw e;
      }
      return null;
    }
  }

  /** Where the text of the reading begins whose moves the log holds. */
  private int began() {
    for (int event : ((Move) log.entry(0)).events) {
      if (Event.kind(event) == Event.SKIP) {
        return runs.skip(Event.number(event) + 1, run.from);
      }
    }
    return run.from;
  }

  @Override
  public boolean explain(FarthestFailure into) {
    try {
      into.merge(Explainer.explain(runs, run));
      return true;
    } catch (HandOver e) {
      return false;
    }
  }
}
