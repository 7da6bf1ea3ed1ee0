package dev.naur.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * What a step does to the stacks that lead to a match, in the second pass. Its moves hang on it.
 */
final class Live extends Trie {
  /** The stacks of one segment that lead to a match, or of several that depend on each other. */
  static final class Part extends Key {
    final Stacks stacks;

    /** How many segments it stands for. */
    final int span;

    Part(Stacks stacks, int span) {
      super(mix(stacks.hash, span));
      this.stacks = stacks;
      this.span = span;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Part part && stacks == part.stacks && span == part.span;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  final Symbol symbol;

  /** The parts before the step, and after it, bottom first. */
  final Part[] before;

  final Part[] after;

  /** Whether a reading that finishes at this step is a match. */
  final boolean acceptsFinish;

  /** How many of the parts before it have several stacks, so that a move must be told which. */
  final int choices;

  /** Its only move, if it has no choices. Read without the lock. */
  @Nullable Move only;

  Live(Key key, Symbol symbol, Part[] before, Part[] after, boolean acceptsFinish) {
    super(key);
    int count = 0;
    for (Part part : before) {
      count += part.stacks.isOneStack ? 0 : 1;
    }
    this.symbol = symbol;
    this.before = before;
    this.after = after;
    this.acceptsFinish = acceptsFinish;
    this.choices = count;
  }
}
