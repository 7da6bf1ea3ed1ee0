package dev.naur.internal.table;

import dev.naur.ParseResult;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Request;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.HandOver;
import org.jspecify.annotations.Nullable;

/** One request on the tables. It gives the answer that backtracking would, or hands over. */
public final class TableParse {
  /** How many chars a step is expected to take in a grammar that skips. */
  private static final int CHARS_IN_A_TOKEN = 6;

  private final Request request;
  private final Runs runs;
  private final Results results;

  private @Nullable ParseResult<?> result;
  private boolean sawEnd;
  private boolean isRefused;

  TableParse(TableGrammar grammar, Program program, int entry, Request request) {
    this.request = request;
    this.runs = new Runs(grammar, program, request);
    this.results = new Results(grammar, entry, request, runs);
  }

  /** Tells that there is no match, so that no log need be kept for one. */
  public void expectRefusal() {
    isRefused = true;
  }

  /**
   * Returns whether there is a {@link #result}.
   *
   * @param explains whether a syntax error is wanted, or only the verdict
   */
  public boolean decide(boolean explains) {
    return decide(explains, false);
  }

  /** The same for a text that may go on. There is no result if it {@link #sawEnd}. */
  public boolean decideSoFar() {
    return decide(true, true);
  }

  /** Whether it has handed over only because the request allows no more steps. */
  public boolean ranOutOfSteps() {
    return runs.budget.isSpent();
  }

  /** Whether the answer could change if the input went on. */
  public boolean sawEnd() {
    return sawEnd;
  }

  /** The match or the failure. It is null for a syntax error that was not to be explained. */
  @SuppressWarnings("unchecked") // The entry was generated for a parser of T.
  public <T extends @Nullable Object> @Nullable ParseResult<T> result() {
    return (ParseResult<T>) result;
  }

  private boolean decide(boolean explains, boolean mayGoOn) {
    try {
      result = run(explains, mayGoOn);
      return true;
    } catch (ActionFailure e) {
      result = new FailureImpl<>(Errors.rejected(request.source(), e.start(), e.end(), e.thrown()));
      return true;
    } catch (HandOver e) {
      Probe.countTableHandOver();
    } catch (OutOfMemoryError e) {
      if (results.abandon()) {
        throw e;
      }
      runs.program.workspace.empty();
    }
    results.abandon();
    return false;
  }

  private @Nullable ParseResult<?> run(boolean explains, boolean mayGoOn) throws ActionFailure {
    // Any whole match gives the verdict, but a prefix ends where the preferred one does.
    boolean builds = !isRefused && (request.output() != Output.NOTHING || !request.whole());
    Run run =
        new Run(
            runs, runs.program.entry, request.from(), builds ? Run.Goal.PREFERRED : Run.Goal.ANY);
    Log log = builds ? new Log(expectedSteps()) : null;
    run.log = log;
    runs.complete(run);
    if (runs.customs.wereUsed() && (mayGoOn || run.finishedAt < 0)) {
      throw new HandOver("only backtracking sees into a hand-written rule");
    }
    sawEnd = run.lexer.reach > request.length();
    if (mayGoOn && sawEnd) {
      return null;
    } else if (run.finishedAt < 0) {
      return explains
          ? new FailureImpl<>(Explainer.explain(runs, run).toError(request.source()))
          : null;
    } else if (isRefused) {
      throw new HandOver("compiled code has refused what the tables accept");
    } else if (log == null) {
      return success(null, run.finishedAt);
    }
    Choice choice = new Choice(runs, log.pages, run.finishedSize, Choice.ANY_STEP);
    int moves = choice.choose();
    return success(results.build(log, moves, choice.nodes), log.offset(moves - 1));
  }

  private int expectedSteps() {
    int chars = request.length() - request.from();
    return !request.whole()
        ? Log.STEPS_IN_A_PREFIX
        : runs.program.skip == null ? chars : chars / CHARS_IN_A_TOKEN;
  }

  private ParseResult<?> success(@Nullable Object value, int end) {
    return new SuccessImpl<>(value, request.source(), request.whole() ? request.length() : end);
  }
}
