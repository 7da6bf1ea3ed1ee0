package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FarthestFailure;
import dev.naur.internal.table.learn.Attempts;
import dev.naur.internal.table.learn.Attempts.Attempt;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayList;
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
  private final FarthestFailure failure;
  private final int exactFrom;

  /** In a lookahead, the name of the rule that begins with it. */
  private final @Nullable Expectation outerName;

  /** How far the item of each difference got, and from which offset, when that was last asked. */
  private final Map<Routine, Followed> doomed;

  /** They wait until all steps are seen, as few get farther than the readings between tokens. */
  private final List<Inside> insides = new ArrayList<>();

  private record Followed(int from, FarthestFailure failure) {}

  /** A token or skipped text, inside which a reading may have got as far as {@code reach}. */
  private record Inside(Attempt attempt, int from, int reach) {}

  private Explainer(
      Runs runs,
      FarthestFailure failure,
      int exactFrom,
      @Nullable Expectation outerName,
      Map<Routine, Followed> doomed) {
    this.runs = runs;
    this.failure = failure;
    this.exactFrom = exactFrom;
    this.outerName = outerName;
    this.doomed = doomed;
  }

  /** Takes a run that is over. */
  static FarthestFailure explain(Runs runs, Run run) {
    FarthestFailure failure = explain(runs, run, new HashMap<>());
    failure.reparseBy(new TableReparser(runs.grammar, runs.program, runs.request));
    return failure;
  }

  private static FarthestFailure explain(Runs runs, Run run, Map<Routine, Followed> doomed) {
    int exactFrom = run.offset;
    // Readings may die without a failure that counts: excluded text is wrong at its start.
    for (long stride = FIRST_STRIDE; ; stride *= FIRST_STRIDE) {
      FarthestFailure failure = new FarthestFailure();
      failure.expect(run.from, null);
      new Explainer(runs, failure, exactFrom, null, doomed).watch(run.repeatBefore(exactFrom));
      if (failure.offset() >= exactFrom) {
        return failure;
      }
      exactFrom = (int) Math.max(failure.offset(), exactFrom - stride);
    }
  }

  /** What the readings of a run try at the step that it is about to take. */
  static List<Attempt> attempts(Runs runs, Run run, Step step) {
    List<Attempt> recent = runs.program.attempts.recent(run.segments, step.symbol);
    if (recent != null) {
      return recent;
    }
    return runs.learn(
        () ->
            runs.program.attempts.of(
                run.segments, step.symbol, rule -> runs.grammar.rule(rule).name()));
  }

  private void watch(Run run) {
    run.watcher = this;
    runs.complete(run);
    for (Inside inside : insides) {
      if (counts(inside.attempt, inside.reach)) {
        lookInside(inside.attempt, inside.from);
      }
    }
  }

  /** A longest match without a name is a part of a token, and so not inside another. */
  private boolean counts(Attempt attempt, int offset) {
    return (attempt.isSkip() || attempt.expected() != null)
        ? failure.countsInside(offset)
        : failure.counts(offset);
  }

  @Override
  public void see(Run run, Step step) {
    Lexer lexer = run.lexer;
    boolean isUnbounded = lexer.droppedDoomed || step.dropsDoomed;
    int reach = Math.max(lexer.reach - 1, run.offset);
    if (reach >= exactFrom || isUnbounded) {
      record(attempts(runs, run, step), run.offset, isUnbounded ? Integer.MAX_VALUE : reach);
    }
    lexer.reach = 0;
    lexer.droppedDoomed = false;
  }

  private void record(List<Attempt> attempts, int offset, int reach) {
    int skip = 0;
    int at = offset;
    // The failure of !'a'? stands after skipped text that the step itself had no need to scan.
    int skipReach = reach;
    for (Attempt attempt : attempts) {
      if (attempt.kind() == Attempts.Kind.FAILURE
          && attempt.skip() != skip
          && attempt.skip() != 0) {
        skip = attempt.skip();
        skipReach = Math.max(skipReach, runs.reachOfSkip(skip, offset) - 1);
      }
    }
    skip = 0;
    for (Attempt attempt : attempts) {
      if (attempt.skip() != skip) {
        skip = attempt.skip();
        at = skip == 0 ? offset : runs.skip(skip, offset);
      }
      Expectation name = outerName != null ? outerName : attempt.name();
      switch (attempt.kind()) {
        case MATCH -> {}
        case FAILURE -> failure.expect(at, attempt.expected(), name);
        case END -> failure.expectEnd(at);
        case AHEAD -> lookAhead(requireNonNull(attempt.terminal()), name, offset, at);
        case SKIP, TOKEN -> {
          int from = attempt.isSkip() ? offset : at;
          if (reach == Integer.MAX_VALUE) {
            lookInside(attempt, from);
          } else if ((attempt.isSkip() ? skipReach : reach) > at) {
            insides.add(new Inside(attempt, from, attempt.isSkip() ? skipReach : reach));
          }
        }
        case DOOMED -> failure.merge(follow(requireNonNull(attempt.root()), offset));
        case RECALLING ->
            failure.merge(runs.customs.explain(requireNonNull(attempt.root()), offset));
      }
    }
  }

  /** Records what a lookahead that has failed expects at the offset where its failure stands. */
  private void lookAhead(Terminal test, @Nullable Expectation name, int offset, int at) {
    if (at < exactFrom || !failure.counts(at)) {
      return;
    }
    runs.budget.spend(1);
    Routine root = test.root();
    Run run = new Run(runs, root, test.start == Terminal.FREE ? offset : at, Run.Goal.ANY);
    run.segments.top = root.initial(test.start);
    run.pauseAt = at + 1;
    FarthestFailure first = FarthestFailure.onlyAt(at);
    new Explainer(runs, first, at, name, doomed).watch(run);
    failure.merge(first);
  }

  /** Records how far a token or the skip got, if that is past its match. */
  private void lookInside(Attempt attempt, int from) {
    runs.budget.spend(1);
    Run run = runs.complete(new Run(runs, requireNonNull(attempt.root()), from, Run.Goal.LONGEST));
    int end = Math.max(run.finishedAt, from);
    int reach = run.lexer.reach - 1;
    if ((reach > end && counts(attempt, reach)) || run.lexer.droppedDoomed) {
      FarthestFailure inside = explain(runs, run, doomed);
      Expectation token = attempt.expected();
      if (inside.offset() > end && attempt.isSkip()) {
        failure.absorb(inside, FarthestFailure.SKIPPED_TEXT, end);
      } else if (inside.offset() > end) {
        failure.absorb(inside, token == null ? null : token.text(), from);
      }
    }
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
