package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Trie;

/** What the preferred reading does at one step, in the third pass. */
public final class Move extends Trie {
  public final int[] events;

  /** How many nodes those make. */
  public final int nodes;

  /** Its stack in each of the live parts after the step that have several, bottom first. */
  public final Stacks[] pushed;

  /** Whether the match ends here. */
  public final boolean finishes;

  public Move(Key key, int[] events, int nodes, Stacks[] pushed, boolean finishes) {
    super(key);
    this.events = events;
    this.nodes = nodes;
    this.pushed = pushed;
    this.finishes = finishes;
  }
}
