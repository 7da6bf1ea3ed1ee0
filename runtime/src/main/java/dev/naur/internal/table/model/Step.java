package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Trie;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a symbol does to the top segments, in the first pass. It is the root of its live parts. */
public final class Step extends Trie {
  public final Symbol symbol;

  /** The segments that it takes, top first. */
  public final Stacks[] popped;

  /** How many segments it takes from under the top one. */
  final int popsBelow;

  /** The new top segment, or null if no reading has read the symbol. */
  public final @Nullable Stacks top;

  /** The segments that it puts under the new top one, bottom first. */
  public final Stacks[] pushedBelow;

  /** The register with the offset of the next step, unless there are {@link #tags}. */
  public final int register;

  /** If readings wait for several offsets, or for another than the usual one, their tags. */
  public final int @Nullable [] tags;

  /** How it changes the greatest nesting, and how far it may exceed the old one on the way. */
  final int depthChange;

  public final int height;

  public final boolean finishes;
  public final boolean dropsDoomed;

  /** Whether nothing is to be done but to replace the segments and move on. */
  public final boolean isPlain;

  /** The symbols that have followed it to retag its readings. Read without the lock. */
  public @Nullable Symbol @Nullable [] retaggings;

  /** Takes the segments top first. */
  public Step(
      Key key,
      Symbol symbol,
      List<Stacks> popped,
      List<Stacks> pushed,
      Outcome outcome,
      int @Nullable [] tags) {
    super(key);
    int change = 0;
    for (Stacks segment : popped) {
      change -= segment.depth;
    }
    this.pushedBelow = new Stacks[Math.max(pushed.size() - 1, 0)];
    for (int i = 0; i < pushed.size(); i++) {
      change += pushed.get(i).depth;
      if (i > 0) {
        pushedBelow[pushedBelow.length - i] = pushed.get(i);
      }
    }
    this.symbol = symbol;
    this.popped = popped.toArray(new Stacks[0]);
    this.popsBelow = popped.size() - 1;
    this.top = pushed.isEmpty() ? null : pushed.get(0);
    this.register = symbol.registers.length == 0 ? 0 : symbol.registers[0];
    this.tags = tags;
    this.depthChange = change;
    this.height = outcome.height + 1;
    this.finishes = outcome.finishes;
    this.dropsDoomed = outcome.dropsDoomed;
    this.isPlain = top != null && tags == null && !finishes && !dropsDoomed;
  }

  /** The symbol that is known to give its tags these ranks, if any. */
  public @Nullable Symbol retagging(int[] ranks) {
    Symbol[] known = retaggings;
    for (int i = 0; known != null && i < known.length; i++) {
      Symbol symbol = known[i];
      int same = 0;
      while (symbol != null
          && same < ranks.length
          && requireNonNull(symbol.newTags)[requireNonNull(tags)[same]] == ranks[same]) {
        same++;
      }
      if (same == ranks.length) {
        return symbol;
      }
    }
    return null;
  }
}
