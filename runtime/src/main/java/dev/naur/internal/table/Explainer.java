package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.table.learn.Attempts;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the farthest failure of a run. Nothing is recorded while a parse may still succeed, so it
 * repeats the end of the run, and looks closely at the steps that have seen the offset in question.
 */
final class Explainer implements Run.Watcher {
  private static final int FIRST_STRIDE = 16;

  private final Runs runs;
  private final FarthestFailure failure = new FarthestFailure();
  private final int exactFrom;

  /** How far the item of each difference got, and from which offset, when that was last asked. */
  private final Map<Routine, Followed> doomed;

  private record Followed(int from, FarthestFailure failure) {}

  private Explainer(Runs runs, int exactFrom, Map<Routine, Followed> doomed) {
    this.runs = runs;
    this.exactFrom = exactFrom;
    this.doomed = doomed;
  }

  /** Takes a run that is over. */
  static FarthestFailure explain(Runs runs, Run run) {
    return explain(runs, run, new HashMap<>());
  }

  private static FarthestFailure explain(Runs runs, Run run, Map<Routine, Followed> doomed) {
    int exactFrom = run.offset;
    // Readings may die without a failure that counts: excluded text is wrong at its start.
    for (long stride = FIRST_STRIDE; ; stride *= FIRST_STRIDE) {
      Explainer explainer = new Explainer(runs, exactFrom, doomed);
      explainer.failure.expect(run.from, null);
      Run again = run.repeatBefore(exactFrom);
      again.watcher = explainer;
      runs.complete(again);
      if (explainer.failure.offset() >= exactFrom) {
        return explainer.failure;
      }
      exactFrom = (int) Math.max(explainer.failure.offset(), exactFrom - stride);
    }
  }

  @Override
  public void see(Run run, Step step) {
    Lexer lexer = run.lexer;
    if (Math.max(lexer.reach - 1, run.offset) >= exactFrom
        || lexer.droppedDoomed
        || step.dropsDoomed) {
      record(runs.learn(() -> runs.program.attempts.of(run.segments, step.symbol)), run.offset);
    }
    lexer.reach = 0;
    lexer.droppedDoomed = false;
  }

  private void record(List<Attempts.Attempt> attempts, int offset) {
    int skippedTo = offset;
    for (Attempts.Attempt attempt : attempts) {
      int at = attempt.afterSkip() ? skippedTo : offset;
      switch (attempt.kind()) {
        case FAILURE -> failure.expect(at, attempt.expected());
        case END -> failure.expectEnd(at);
        case SKIP -> skippedTo = lookInside(requireNonNull(attempt.root()), offset, null);
        case RECALLING ->
            failure.merge(runs.customs.explain(requireNonNull(attempt.root()), offset));
        case TOKEN -> lookInside(requireNonNull(attempt.root()), at, attempt);
        case DOOMED -> failure.absorb(follow(requireNonNull(attempt.root()), offset), null, offset);
      }
    }
  }

  /**
   * Records how far a token or the skip got, if that is past its match. Returns where that ends.
   */
  private int lookInside(Routine root, int from, Attempts.@Nullable Attempt token) {
    runs.budget.spend(1);
    Run run = runs.complete(new Run(runs, root, from, Run.Goal.LONGEST));
    int end = Math.max(run.finishedAt, from);
    if (run.lexer.reach - 1 > Math.max(end, failure.offset() - 1) || run.lexer.droppedDoomed) {
      FarthestFailure inside = explain(runs, run, doomed);
      if (inside.offset() > end && token == null) {
        failure.absorb(inside, FarthestFailure.SKIPPED_TEXT, end);
      } else if (inside.offset() > end && token != null) {
        failure.absorb(inside, token.expected() == null ? null : token.expected().text(), from);
      }
    }
    return end;
  }

  /** The item is a run of chars, so it ends at the same offset from anywhere inside that run. */
  private FarthestFailure follow(Routine item, int offset) {
    Followed known = doomed.get(item);
    if (known == null || offset < known.from || offset > known.failure.offset()) {
      Run run = runs.complete(new Run(runs, item, offset, Run.Goal.LONGEST));
      known = new Followed(offset, explain(runs, run, doomed));
      doomed.put(item, known);
    }
    return known.failure;
  }
}
