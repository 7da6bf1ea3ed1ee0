package dev.naur.internal.table;

import dev.naur.internal.table.learn.Lives;
import dev.naur.internal.table.memo.Budget;
import dev.naur.internal.table.memo.Trie;
import dev.naur.internal.table.model.Live;
import dev.naur.internal.table.model.Live.Part;
import dev.naur.internal.table.model.Move;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The second and third passes over a log, which leave in it the moves of the preferred reading. */
final class Choice {
  /** At which steps a match may end, beside the last. */
  static final IntPredicate ANY_STEP = step -> true;

  static final IntPredicate LAST_STEP = step -> false;

  private static final int FIRST_CAPACITY = 16;
  private static final int MASK = Log.PAGE_SIZE - 1;

  /** A shorter log is worked through even on an interrupted thread. */
  private static final int PAGES_BETWEEN_CHECKS = 16;

  private final Runs runs;
  private final Trie[][] pages;
  private final int size;
  private final IntPredicate mayEnd;

  private Part[] parts = new Part[FIRST_CAPACITY];
  private int partCount;

  /** How many nodes the moves make. */
  long nodes;

  /** Takes how many steps count. */
  Choice(Runs runs, Trie[][] pages, int size, IntPredicate mayEnd) {
    this.runs = runs;
    this.pages = pages;
    this.size = size;
    this.mayEnd = mayEnd;
  }

  /**
   * Chooses among the readings that have finished by the last step. Returns the number of moves.
   */
  int choose() {
    Step last = (Step) pages[(size - 1) >> Log.PAGE_BITS][(size - 1) & MASK];
    Live live = last.get(Lives.LAST) instanceof Live known ? known : learnLive(last, true);
    pages[(size - 1) >> Log.PAGE_BITS][(size - 1) & MASK] = live;
    replaceParts(live);
    prune(size - 1);
    return walk();
  }

  /** Whether a reading that has finished is preferred to all those in these segments. */
  boolean endsBefore(Segments segments) {
    partCount = segments.size + 1;
    parts = new Part[partCount];
    for (int i = 0; i < partCount; i++) {
      Stacks segment = segments.get(segments.size - i);
      parts[i] = runs.learn(() -> runs.program.lives.part(segment, 1));
    }
    prune(size);
    return walk() > 0;
  }

  /** The second pass, backwards from before this step. */
  private void prune(int end) {
    for (int i = end - 1; i >= 0; i--) {
      Trie[] page = pages[i >> Log.PAGE_BITS];
      Step step = (Step) page[i & MASK];
      boolean ends = step.finishes && mayEnd.test(i);
      Trie node = ends ? step.get(Lives.MAY_END) : step;
      Part[] stack = parts;
      int k = partCount;
      while (node != null && !(node instanceof Live)) {
        node = node.get(stack[--k]);
      }
      Live live = node != null ? (Live) node : learnLive(step, ends);
      page[i & MASK] = live;
      replaceParts(live);
      checkIn(i);
    }
  }

  private void replaceParts(Live live) {
    Part[] before = live.before;
    int count = partCount - live.after.length;
    if (count + before.length > parts.length) {
      parts = Arrays.copyOf(parts, 2 * (count + before.length));
    }
    Part[] stack = parts;
    for (Part part : before) {
      stack[count++] = part;
    }
    partCount = count;
  }

  private Live learnLive(Step step, boolean acceptsFinish) {
    return runs.learn(runs.program.lives.learning(step, parts, partCount, acceptsFinish));
  }

  /** The third pass, forwards. Returns the number of moves, or 0 if the reading goes on. */
  private int walk() {
    // The stack of the preferred reading, in those parts that have several.
    Stacks[] pieces = new Stacks[FIRST_CAPACITY];
    int count = 0;
    long made = 0;
    for (int i = 0; i < size; i++) {
      Trie[] page = pages[i >> Log.PAGE_BITS];
      Live live = (Live) page[i & MASK];
      Trie node = live.choices == 0 ? live.only : live;
      for (int k = 1; k <= live.choices && node != null; k++) {
        node = node.get(pieces[count - k]);
      }
      Move move = node != null ? (Move) node : learnMove(live, pieces, count);
      page[i & MASK] = move;
      made += move.nodes;
      if (move.finishes) {
        nodes = made;
        return i + 1;
      }
      count -= live.choices;
      for (Stacks piece : move.pushed) {
        if (count == pieces.length) {
          pieces = Arrays.copyOf(pieces, 2 * count);
        }
        pieces[count++] = piece;
      }
      checkIn(i);
    }
    return 0;
  }

  private Move learnMove(Live live, Stacks[] pieces, int count) {
    return runs.learn(() -> runs.program.moves.learn(live, pieces, count));
  }

  /** Looks for an interrupt now and then. */
  static void checkIn(int step) {
    if ((~step & (PAGES_BETWEEN_CHECKS * Log.PAGE_SIZE - 1)) == 0) {
      Budget.stopIfInterrupted();
    }
  }
}
