package dev.naur.internal.table;

/** What the preferred reading does at one step, in the third pass. */
final class Move extends Trie {
  final int[] events;

  /** How many nodes those make. */
  final int nodes;

  /** Its stack in each of the live parts after the step that have several, bottom first. */
  final Stacks[] pushed;

  /** Whether the match ends here. */
  final boolean finishes;

  Move(Key key, int[] events, int nodes, Stacks[] pushed, boolean finishes) {
    super(key);
    this.events = events;
    this.nodes = nodes;
    this.pushed = pushed;
    this.finishes = finishes;
  }
}
