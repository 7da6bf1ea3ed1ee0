package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Live;
import dev.naur.internal.table.model.Live.Part;
import dev.naur.internal.table.model.Outcome;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Works out the second pass: which of the stacks before a step lead to the live ones after it. */
public final class Lives {
  /** The key for the step at which the match ends, after which nothing is live. */
  public static final Key LAST = new Key();

  /** The first key for an earlier step at which it may end too. */
  public static final Key MAY_END = new Key();

  private static final int BYTES = 96;

  private final Workspace workspace;
  private final StackSets sets;
  private final Closures closures;
  private final Map<Part, Part> parts;

  Lives(Workspace workspace, StackSets sets, Closures closures) {
    this.workspace = workspace;
    this.sets = sets;
    this.closures = closures;
    this.parts = workspace.newMap();
  }

  public Part part(Stacks stacks, int span) {
    Part part = new Part(stacks, span);
    Part known = parts.get(part);
    if (known != null) {
      return known;
    }
    workspace.hold(BYTES);
    parts.put(part, part);
    return part;
  }

  /**
   * Returns the task that works out one step.
   *
   * @param live the parts after it, bottom first; with a size of 0, it is the last
   */
  public Supplier<Live> learning(Step step, Part[] live, int size, boolean acceptsFinish) {
    return new Learning(step, live, size, acceptsFinish);
  }

  private final class Learning implements Supplier<Live> {
    private final Step step;
    private final Part[] after;
    private final boolean acceptsFinish;
    private final Memo<Stacks> leading = new Memo<>();

    /** How many segments the parts stand for beyond those that the step pushed. */
    private final int extra;

    private Stacks goal = Stacks.NONE;

    Learning(Step step, Part[] live, int size, boolean acceptsFinish) {
      int missing = size == 0 ? 0 : step.pushedBelow.length + 1;
      int from = size;
      while (missing > 0) {
        missing -= live[--from].span;
      }
      this.step = step;
      this.after = Arrays.copyOfRange(live, from, size);
      this.acceptsFinish = acceptsFinish;
      this.extra = -missing;
    }

    @Override
    public Live get() {
      goal = after.length == 0 ? Stacks.NONE : stacksOf(after, sets);
      Stacks window = Stacks.EMPTY;
      for (int i = step.popped.length - 1; i >= 0; i--) {
        window = sets.on(step.popped[i], window);
      }
      Part[] before = split(leading(window, Gap.NONE));
      List<Key> keys = new ArrayList<>(after.length == 0 ? List.of(LAST) : List.of(after));
      if (acceptsFinish && after.length > 0) {
        keys.add(MAY_END);
      }
      Collections.reverse(keys);
      workspace.hold(BYTES + 4 * (before.length + after.length));
      Live live = new Live(keys.get(keys.size() - 1), step.symbol, before, after, acceptsFinish);
      return (Live) step.add(keys, live, workspace);
    }

    /** The stacks that begin with one of this set, and that the step takes to the goal. */
    private Stacks leading(Stacks set, Gap gap) {
      Stacks known = set == Stacks.EMPTY ? Stacks.NONE : leading.get(set, gap, gap);
      if (known != null) {
        return known;
      } else if (!workspace.descend()) {
        throw workspace.first(() -> leading(set, gap));
      }
      Stacks[] rests = new Stacks[set.tops.length];
      for (int i = 0; i < rests.length; i++) {
        Outcome top = closures.of(set.tops[i], gap, step.symbol);
        Stacks rest = set.rests[i];
        rests[i] =
            top.finishes && acceptsFinish ? rest : sets.within(rest, sets.under(top.stacks, goal));
        for (Gap exit : top.exits) {
          rests[i] = sets.union(rests[i], leading(rest, exit));
        }
      }
      workspace.ascend();
      workspace.spend(1);
      known = sets.withRests(set, rests, false);
      leading.put(set, gap, gap, known);
      return known;
    }

    /**
     * Splits live stacks at the borders of the segments, wherever each upper part goes with each
     * lower one. With comments that may or may not nest it does not: the number of open comments
     * must fit the number that close.
     */
    private Part[] split(Stacks live) {
      List<Part> split = new ArrayList<>();
      Stacks rest = live;
      Stacks segments = Stacks.EMPTY;
      int span = 0;
      for (Stacks segment : step.popped) {
        segments = sets.on(segments, segment);
        span++;
        Stacks upper = segments.isOneStack ? segments : sets.beginnings(segments, rest);
        Stacks lower = sets.under(upper, rest);
        if (upper.isOneStack || lower.isOneStack || sets.on(upper, lower) == rest) {
          split.add(part(upper, span));
          rest = lower;
          segments = Stacks.EMPTY;
          span = 0;
        }
      }
      if (span + extra > 0) {
        split.add(part(rest, span + extra));
      }
      Collections.reverse(split);
      return split.toArray(new Part[0]);
    }
  }

  /** All stacks of these parts, which are given bottom first. */
  static Stacks stacksOf(Part[] parts, StackSets sets) {
    Stacks all = Stacks.EMPTY;
    for (Part part : parts) {
      all = sets.on(part.stacks, all);
    }
    return all;
  }
}
