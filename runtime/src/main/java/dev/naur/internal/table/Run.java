package dev.naur.internal.table;

import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.memo.Budget;
import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Mode;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Symbol;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first pass: all readings of one root from one offset, from left to right. */
final class Run {
  private static final int STEPS_BETWEEN_CHECKS = 256;

  /** A shorter run goes on even on an interrupted thread. */
  private static final int CHECKS_BEFORE_INTERRUPTS = 256;

  private static final int[] NO_WAITS = {};

  /** Which match is wanted. */
  enum Goal {
    ANY,
    LONGEST,
    PREFERRED
  }

  /** Sees each step before it is taken. */
  interface Watcher {
    void see(Run run, Step step);
  }

  final Routine root;
  final int from;
  final Goal goal;
  final Lexer lexer;
  Segments segments;

  /** The offset of the step in hand, or of the last one. */
  int offset;

  /** The last offset at which a reading has finished, or -1; and the size of the log then. */
  int finishedAt = -1;

  int finishedSize;

  /** It pauses before the first step from this offset on for which no reading waits further. */
  int pauseAt = Integer.MAX_VALUE;

  boolean isPaused;

  @Nullable Log log;
  @Nullable Watcher watcher;

  /** Whether a lexer waits for this one's answer; and that lexer's run, if it has one. */
  boolean isAsked;

  @Nullable Run asker;

  private final Runs runs;
  private final Program program;

  /** The offsets that readings wait for, in the order of their tags. */
  private int[] waits = NO_WAITS;

  /** Whether the last step has left readings that wait for a later offset than the next. */
  private boolean isWaiting;

  private int checks;
  private int stepsToNextCheck = STEPS_BETWEEN_CHECKS;
  private int nextTestOfPreference;

  /** The step before the last, if that was plain; its offset, and the lexer's reach before it. */
  private @Nullable Step previous;

  private int previousOffset;
  private int earlierReach;

  Run(Runs runs, Routine root, int from, Goal goal) {
    this.runs = runs;
    this.program = runs.program;
    this.root = root;
    this.from = from;
    this.goal = goal;
    this.lexer = new Lexer(runs);
    if (root.equals(program.entry)) {
      lexer.tokenLengths = runs.request.source().tokenLengths();
    }
    this.segments = new Segments(root.initial, new Stacks[8], 0, 0);
    this.offset = from;
  }

  /**
   * The same run again, from a point before which no reading has seen this offset. Mostly that is
   * the step before the last, whose token was ended by the char at fault.
   */
  Run repeatBefore(int unseen) {
    Run again = new Run(runs, root, from, Goal.LONGEST);
    if (previous != null
        && Math.max(earlierReach, previousOffset) <= unseen
        && !lexer.droppedDoomed) {
      again.segments = segments.before(previous);
      again.offset = previousOffset;
    }
    return again;
  }

  /** Goes on. Returns true when it is over, or false if its lexer has asked something. */
  boolean resume() {
    Segments stack = segments;
    Lexer tokens = lexer;
    Log steps = log;
    int maxDepth = runs.maxDepth;
    Step last = null;
    int lastOffset = 0;
    int reachBeforeLast = 0;
    for (int p = offset; ; ) {
      int reach = tokens.reach;
      Mode mode = stack.top.mode;
      Symbol symbol = tokens.read(mode != null ? mode : learnMode(), p);
      if (symbol == null) {
        offset = p;
        return false;
      }
      Step step = step(symbol);
      if (stack.depth + step.height > maxDepth) {
        throw new HandOver("rules may be nested too deep");
      } else if (watcher != null) {
        offset = p;
        tokens.droppedDoomed |= program.scanDropsDoomed;
        watcher.see(this, step);
      }
      if (steps != null) {
        steps.add(step, p, tokens.skippedTo);
      }
      if (step.isPlain) {
        stack.take(step);
        last = step;
        lastOffset = p;
        reachBeforeLast = reach;
        p = tokens.ends[step.register];
      } else {
        offset = p;
        if (!takeOther(step)) {
          // With readings that wait, the offsets that they wait for would be needed too.
          previous = waits.length == 0 || waits[waits.length - 1] <= lastOffset ? last : null;
          previousOffset = lastOffset;
          earlierReach = reachBeforeLast;
          return true;
        }
        last = null;
        p = offset;
      }
      if (p >= pauseAt && (step.tags == null || !isWaiting)) {
        offset = p;
        isPaused = true;
        return true;
      }
      if (--stepsToNextCheck == 0) {
        offset = p;
        if (!checkIn()) {
          return true;
        }
      }
    }
  }

  private Mode learnMode() {
    return runs.learn(() -> program.learnMode(segments.top));
  }

  private Step step(Symbol symbol) {
    Step step = segments.step(symbol);
    return step != null ? step : learnStep(symbol);
  }

  private Step learnStep(Symbol symbol) {
    return runs.learn(() -> program.steps.learn(segments, symbol));
  }

  /** Takes a step that is not plain. Returns whether the run goes on. */
  private boolean takeOther(Step step) {
    lexer.droppedDoomed |= step.dropsDoomed;
    if (step.finishes) {
      finishedAt = offset;
      finishedSize = log == null ? 0 : log.size();
    }
    if (step.top == null || (step.finishes && goal == Goal.ANY)) {
      return false;
    }
    segments.take(step);
    if (step.tags == null) {
      offset = lexer.ends[step.register];
    } else {
      wake(step, step.tags);
    }
    return true;
  }

  /** Moves to the nearest offset that a reading waits for, and gives the others their ranks. */
  private void wake(Step step, int[] tags) {
    int[] ends = new int[tags.length];
    for (int i = 0; i < tags.length; i++) {
      int group = tags[i] == 0 ? 0 : tags[i] - Symbol.MAX_GROUPS;
      ends[i] =
          tags[i] == 0 || group > 0 ? lexer.ends[step.symbol.registers[group]] : waits[tags[i]];
    }
    int[] sorted = ends.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int end : sorted) {
      if (end != sorted[count - 1]) {
        sorted[count++] = end;
      }
    }
    if (count > Symbol.MAX_GROUPS) {
      throw new HandOver("readings wait for too many offsets");
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] = Arrays.binarySearch(sorted, 0, count, ends[i]);
    }
    Symbol known = step.retagging(ends);
    Step retag =
        step(known != null ? known : runs.learn(() -> program.scanner.learnRetagging(step, ends)));
    if (log != null) {
      log.add(retag, offset, offset);
    }
    segments.take(retag);
    waits = sorted;
    isWaiting = count > 1;
    offset = sorted[0];
  }

  /** Returns whether the run goes on. */
  private boolean checkIn() {
    stepsToNextCheck = STEPS_BETWEEN_CHECKS;
    if (++checks > CHECKS_BEFORE_INTERRUPTS) {
      Budget.stopIfInterrupted();
    }
    if (isAsked) {
      runs.budget.spend(STEPS_BETWEEN_CHECKS / 2);
      return true;
    }
    runs.passed(offset);
    return goal != Goal.PREFERRED || log == null || !isPreferredKnown(log);
  }

  /**
   * Whether the preferred match has ended, though other readings go on. Without this, each prefix
   * of {@code 'a' | .* 'z'} would read to the end of input.
   */
  private boolean isPreferredKnown(Log steps) {
    int size = steps.size();
    if (finishedAt < 0
        || size < finishedSize + STEPS_BETWEEN_CHECKS
        || size < nextTestOfPreference) {
      return false;
    }
    nextTestOfPreference = 2 * size;
    return new Choice(runs, steps.copyPages(), size, Choice.ANY_STEP).endsBefore(segments);
  }
}
