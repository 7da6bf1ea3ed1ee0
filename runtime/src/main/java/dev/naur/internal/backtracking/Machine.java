package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Probe;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Expectation;
import dev.naur.internal.result.FarthestFailure;
import org.jspecify.annotations.Nullable;

/**
 * Runs steps depth first, in order of preference.
 *
 * <p>Plain backtracking is fastest on ordinary input, so the machine starts that way. Once it has
 * reread much more than it has read, it keeps a {@link MemoTable} and visits no state twice, which
 * makes the work polynomial. It drops the table whenever no choice is left.
 */
final class Machine {
  /** The {@link #exactFrom} of a search that explains no error. */
  static final int NOWHERE = Integer.MAX_VALUE;

  private static final int STEPS_BETWEEN_CHECKS = 4096;
  private static final int CHARS_IN_A_STEP = 16;

  // Credit is how much more may be read twice before the table is needed. New text earns it.
  private static final int REREADS_FOR_A_CHAR = 8;
  private static final int FIRST_REREAD_BUDGET = 1000;
  private static final int MAX_REREAD_BUDGET = 1_000_000;

  final SearchContext search;
  final String text;
  final int length;
  final Skipper skipper;

  /** From this offset on nothing is ruled out unseen, so that an error can list it. */
  final int exactFrom;

  /** Whether events are logged. */
  boolean logs;

  /** If set, takes the part of the log that no choice can undo, so that the log stays short. */
  @Nullable LogReader reader;

  int pos;
  long flags;
  Remembered remembered = Remembered.NOTHING;
  Frame frame;
  @Nullable LogEntry log;
  @Nullable ChoicePoint top;
  @Nullable VisitedState trail;
  @Nullable MemoTable table;

  /** The farthest offset at which a reading has failed. */
  int reach;

  /** Estimates of the memory held by the reading in hand, and by the table. */
  long pathBytes;

  long tableBytes;

  private @Nullable ChoicePoint bottom;
  private long rereadBudget = FIRST_REREAD_BUDGET;

  /** Not {@link #reach}: skipping moves that on first, and the text would earn nothing. */
  private int earnedTo;

  private int stepsToNextCheck = STEPS_BETWEEN_CHECKS;

  Machine(SearchContext search, Skipper skipper, int exactFrom, Frame root) {
    this.search = search;
    this.text = search.source.text();
    this.length = text.length();
    this.skipper = skipper;
    this.exactFrom = exactFrom;
    this.frame = root;
    this.pos = root.start;
    this.flags = root.startFlags;
    this.reach = pos;
    this.earnedTo = pos;
    this.table = Probe.memoises() ? new MemoTable() : null;
  }

  /** Runs to the next match. With null, it starts by going back to the last choice. */
  boolean run(@Nullable Step first) {
    Step step = first;
    while (step != Step.DONE) {
      if (--stepsToNextCheck < 0) {
        checkIn();
      }
      if (step != null) {
        step = step.run(this);
      } else if (top != null) {
        step = backtrack(top);
      } else {
        reread(pos);
        break;
      }
    }
    countSteps();
    return step != null;
  }

  private void countSteps() {
    search.spend(this, STEPS_BETWEEN_CHECKS - stepsToNextCheck);
    stepsToNextCheck = STEPS_BETWEEN_CHECKS;
  }

  /** Checks the limits, and lets go of what no choice can lead back to. */
  private void checkIn() {
    countSteps();
    if (top == null) {
      table = Probe.memoises() ? new MemoTable() : null;
      trail = null;
      tableBytes = 0;
    }
    LogEntry settled = top == null || bottom == null ? log : bottom.log;
    if (reader != null && settled != null) {
      long built = (long) LogEntry.BYTES * reader.take(settled);
      pathBytes -= top == null ? built : 0;
    }
  }

  /** Counts work that a single step did in a loop. */
  void spend(int steps) {
    stepsToNextCheck -= steps;
  }

  /** What it counts to read so many chars in a tight loop. */
  static int stepsFor(int chars) {
    return chars / CHARS_IN_A_STEP;
  }

  /** Moves past text that a single step has read in a tight loop. */
  void advanceOver(int end) {
    spend(stepsFor(end - pos));
    advance(end);
  }

  private @Nullable Step backtrack(ChoicePoint point) {
    reread(point.pos);
    while (trail != point.trail && trail != null) {
      VisitedState visit = trail;
      trail = visit.link;
      if (!visit.ledToResult) {
        remember(visit);
      }
    }
    top = point.below;
    pos = point.pos;
    flags = point.flags;
    remembered = point.remembered;
    frame = point.frame;
    log = point.log;
    pathBytes = point.pathBytes;
    return point.step == null ? null : point.step.resume(this, point);
  }

  /** Notes that the text from an offset up to here will be read again. */
  void reread(int from) {
    reach = Math.max(reach, pos);
    if (pos > earnedTo) {
      rereadBudget =
          Math.min(rereadBudget + (long) REREADS_FOR_A_CHAR * (pos - earnedTo), MAX_REREAD_BUDGET);
      earnedTo = pos;
    }
    rereadBudget -= Math.max(pos - from, 0) + 1;
    if (rereadBudget < 0) {
      rereadBudget = 0;
      table = table == null ? new MemoTable() : table;
    }
  }

  ChoicePoint push(@Nullable Step step, int index) {
    ChoicePoint point = new ChoicePoint(this, step, index);
    if (top == null) {
      bottom = point;
    }
    top = point;
    pathBytes += ChoicePoint.BYTES;
    return point;
  }

  /** Forgets a choice point and all later ones. What lay beyond them was not fully tried. */
  void cut(ChoicePoint point) {
    top = point.below;
    trail = point.trail;
  }

  /** Takes back one choice point, leaving later ones. */
  void withdraw(ChoicePoint point) {
    point.step = null;
    if (top == point) {
      top = point.below;
    }
  }

  /** Whether this state is known to lead nowhere. If not, it is noted as visited. */
  boolean isDeadEnd(Step step) {
    if (table == null) {
      return false;
    }
    VisitedState visit = new VisitedState(frame, step, pos, flags, remembered);
    if (table.find(visit) != null) {
      return true;
    }
    if (top != frame.base) {
      pass(visit);
    }
    return false;
  }

  void pass(VisitedState visit) {
    visit.link = trail;
    trail = visit;
    pathBytes += VisitedState.BYTES;
  }

  void remember(VisitedState visit) {
    if (table != null) {
      table.add(visit);
      tableBytes += visit.bytes();
    }
  }

  /** Notes that the states passed since {@code older} have led to a result. */
  void markSuccessful(@Nullable VisitedState older) {
    for (VisitedState visit = trail; visit != older && visit != null; visit = visit.link) {
      visit.ledToResult = true;
    }
  }

  void enter(Frame callee) {
    frame = callee;
    pathBytes += Frame.BYTES;
  }

  void leave() {
    pathBytes -= top == frame.base ? Frame.BYTES : 0;
    frame = frame.parent;
  }

  void log(Object what) {
    log = new LogEntry(log, what, pos);
    pathBytes += LogEntry.BYTES;
  }

  /** Goes on from the end of a call that kept a log of its own. */
  void join(@Nullable LogEntry callerLog, CallMemo.End end) {
    pos = end.pos;
    flags = end.flags;
    log = callerLog;
    if (end.log != null) {
      log(end.log);
    }
  }

  /** The char at an offset, or -1 at the end of input. */
  int peek(int offset) {
    if (offset < length) {
      return text.charAt(offset);
    }
    search.sawEnd = true;
    return -1;
  }

  void advance(int to) {
    if (to != pos) {
      pos = to;
      flags = 0;
    }
  }

  /** Moves past the text that is skipped here. */
  void skip(Rule skip) {
    int to = afterSkipping(skip);
    if (to != pos) {
      pos = to;
      flags = OffsetFlags.withName(0, OffsetFlags.name(flags));
    }
  }

  /** The offset after the text that would be skipped here. Failures inside it are recorded. */
  int afterSkipping(Rule skip) {
    if (OffsetFlags.skipsNothing(flags)) {
      return pos;
    }
    Skipper.Answer skipped = skipper.skip(skip, pos);
    reach = Math.max(reach, skipped.reached);
    if (frame.failures != null) {
      skipped.report(frame.failures);
    }
    return skipped.to;
  }

  /** Names the failures of the frame until it has read something, unless they have a name. */
  void name(@Nullable Expectation name) {
    if (name != null && frame.failures != null && OffsetFlags.name(flags) == 0) {
      flags = OffsetFlags.withName(flags, search.numberOf(name));
    }
  }

  /** Fails the reading in hand, which wanted this, if anything that has a name. */
  @Nullable Step fail(@Nullable Expectation expected) {
    FarthestFailure failures = frame.failures;
    if (failures != null) {
      int name = OffsetFlags.name(flags);
      failures.expect(pos, expected, name == 0 ? null : search.name(name));
    }
    return null;
  }

  /** An empty iteration has got here, but is no first item of a rule that errors call by name. */
  @Nullable Step failWithoutName() {
    flags = OffsetFlags.withName(flags, 0);
    return fail(null);
  }
}
