package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Outcome;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Step;
import dev.naur.internal.table.model.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the steps of the first pass, and files them. */
public final class Steps {
  private static final int BYTES = 112;

  private final Workspace workspace;
  private final StackSets sets;
  private final Closures closures;

  Steps(Workspace workspace, StackSets sets, Closures closures) {
    this.workspace = workspace;
    this.sets = sets;
    this.closures = closures;
  }

  /** The step from these segments. It takes as few as it can, so as to serve many stacks. */
  public Step learn(Segments segments, Symbol symbol) {
    List<Stacks> popped = new ArrayList<>();
    List<Stacks> read = new ArrayList<>();
    Outcome all = new Outcome();
    for (Gap[] entering = {Gap.NONE}; entering.length > 0; ) {
      Stacks segment = segments.get(popped.size());
      Outcome here = new Outcome();
      for (Gap gap : entering) {
        Outcome one = closures.of(segment, gap, symbol);
        here.stacks = sets.union(here.stacks, one.stacks);
        here.addExits(one.exits);
        all.note(one, 0);
      }
      popped.add(segment);
      read.add(here.stacks);
      entering = here.exits;
    }
    Stacks after = assemble(popped, read);
    // Otherwise a stack could be divided among the segments in two ways.
    while (!after.isPrefixFree) {
      popped.add(segments.get(popped.size()));
      after = sets.on(after, popped.get(popped.size() - 1));
    }
    List<Stacks> pushed = after == Stacks.NONE ? List.of() : sets.segments(after);
    List<Key> keys = new ArrayList<>(popped);
    keys.set(0, symbol);
    workspace.hold(BYTES + 8 * (popped.size() + pushed.size()));
    Step step = new Step(keys.get(keys.size() - 1), symbol, popped, pushed, all, tags(after));
    return (Step) popped.get(0).add(keys, step, workspace);
  }

  /** Puts what has read the symbol in each segment on the segments under that one. */
  private Stacks assemble(List<Stacks> popped, List<Stacks> read) {
    int highest = 0;
    while (highest < read.size() && read.get(highest) == Stacks.NONE) {
      highest++;
    }
    Stacks after = Stacks.NONE;
    Stacks below = Stacks.EMPTY;
    for (int i = read.size() - 1; i >= highest; i--) {
      after = sets.union(after, sets.on(read.get(i), below));
      below = i > highest ? sets.on(popped.get(i), below) : below;
    }
    return after;
  }

  /** The tags in a set, or null if all are 0. */
  private static int @Nullable [] tags(Stacks set) {
    BitSet tags = set.tags();
    if (tags.length() <= 1) {
      return null;
    }
    int[] all = new int[tags.cardinality()];
    for (int i = 0, tag = -1; i < all.length; i++) {
      tag = tags.nextSetBit(tag + 1);
      all[i] = tag;
    }
    return all;
  }
}
