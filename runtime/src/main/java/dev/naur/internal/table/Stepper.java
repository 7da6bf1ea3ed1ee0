package dev.naur.internal.table;

import dev.naur.internal.graph.Request;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Takes states of the first pass over parts of one text, on one thread. A state may come from
 * another text, as no reading looks back. Any method may throw a {@code HandOver}.
 */
public final class Stepper {
  private final TableGrammar grammar;
  private final Request request;
  private final Runs runs;
  private final Run run;

  /** Why {@link #advance} has stopped. */
  public enum Stop {
    PAUSED,
    FINISHED,
    FAILED
  }

  private Stepper(TableGrammar grammar, Program program, Request request) {
    this.grammar = grammar;
    this.request = request;
    this.runs = new Runs(grammar, program, request);
    this.run = new Run(runs, program.entry, 0, Run.Goal.ANY);
  }

  /** A stepper for a whole match of an entry, or null if the tables cannot run it. */
  public static @Nullable Stepper of(TableGrammar grammar, int entry, Request request) {
    Program program = grammar.program(entry, request);
    return program == null ? null : new Stepper(grammar, program, request);
  }

  /** The same for another text. */
  public Stepper over(Source source) {
    return new Stepper(
        grammar, runs.program, new Request(source, 0, true, request.limits(), request.output()));
  }

  public Program program() {
    return runs.program;
  }

  /** The state before any text. */
  public Segments start() {
    return new Segments(runs.program.entry.initial, new Stacks[0], 0, 0);
  }

  /**
   * Changes a state by at least one step, and pauses at the first offset from {@code until} on at
   * which no reading is inside a terminal. After any other stop the state is of no use.
   */
  public Stop advance(Segments state, int from, int until) {
    run.segments = state;
    run.offset = from;
    run.pauseAt = until;
    run.isPaused = false;
    run.finishedAt = -1;
    run.lexer.reach = 0;
    run.lexer.droppedDoomed = false;
    runs.complete(run);
    return run.finishedAt >= 0 ? Stop.FINISHED : run.isPaused ? Stop.PAUSED : Stop.FAILED;
  }

  /** Whether readings take terminals of different lengths next. It changes the state. */
  public boolean readsInPieces(Segments state, int from) {
    int[] steps = {0};
    run.watcher = (unused, step) -> steps[0]++;
    try {
      advance(state, from, from + 1);
    } finally {
      run.watcher = null;
    }
    return steps[0] > 1;
  }

  /** Where it has paused, or the offset of the last step. */
  public int offset() {
    return run.offset;
  }

  /** The last advance has looked at no char from this offset on. */
  public int reach() {
    return run.lexer.reach;
  }

  /** Why a state fails, if the run that led to it had this reach. It changes the state. */
  public FarthestFailure explain(Segments state, int from, int reach) {
    Run last = new Run(runs, runs.program.entry, 0, Run.Goal.ANY);
    last.segments = state;
    last.offset = from;
    last.lexer.reach = reach;
    return Explainer.explain(runs, runs.complete(last));
  }

  /** Whether a hand-written rule was tried, into which {@link #explain} does not see. */
  public boolean usedCustoms() {
    return runs.customs.wereUsed();
  }

  /** Where the text ends that the grammar's own skip takes from an offset. */
  public int skip(int from) {
    return runs.program.skip == null ? from : runs.skip(1, from);
  }

  /** Where the longest match of a token's root ends, or -1. */
  public int longest(Routine root, int from) {
    return runs.complete(new Run(runs, root, from, Run.Goal.LONGEST)).finishedAt;
  }
}
