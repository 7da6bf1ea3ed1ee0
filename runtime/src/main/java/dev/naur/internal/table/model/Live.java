package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Trie;
import org.jspecify.annotations.Nullable;

/**
 * What a step does to the stacks that lead to a match, in the second pass. Its moves hang on it.
 */
public final class Live extends Trie {
  /** The stacks of one segment that lead to a match, or of several that depend on each other. */
  public static final class Part extends Key {
    public final Stacks stacks;

    /** How many segments it stands for. */
    public final int span;

    public Part(Stacks stacks, int span) {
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

  public final Symbol symbol;

  /** The parts before the step, and after it, bottom first. */
  public final Part[] before;

  public final Part[] after;

  /** Whether a reading that finishes at this step is a match. */
  public final boolean acceptsFinish;

  /** How many of the parts before it have several stacks, so that a move must be told which. */
  public final int choices;

  /** Its only move, if it has no choices. Read without the lock. */
  public @Nullable Move only;

  public Live(Key key, Symbol symbol, Part[] before, Part[] after, boolean acceptsFinish) {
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
