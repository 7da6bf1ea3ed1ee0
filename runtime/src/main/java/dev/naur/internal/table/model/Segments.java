package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.memo.Trie;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of the first pass: every stack that a top-down parser could have, as a stack of sets.
 */
public final class Segments {
  public Stacks top;

  /** The others, bottom first. */
  Stacks[] below;

  public int size;

  /** The greatest nesting of rules in any of the stacks. */
  public int depth;

  public Segments(Stacks top, Stacks[] below, int size, int depth) {
    this.top = top;
    this.below = below;
    this.size = size;
    this.depth = depth;
  }

  public Segments copy() {
    return new Segments(top, Arrays.copyOf(below, size + 4), size, depth);
  }

  /** A copy, with the last step taken back. */
  public Segments before(Step last) {
    int kept = size - last.pushedBelow.length;
    Stacks[] earlier = Arrays.copyOf(below, kept + last.popped.length);
    for (int i = last.popsBelow; i > 0; i--) {
      earlier[kept++] = last.popped[i];
    }
    return new Segments(last.popped[0], earlier, kept, depth - last.depthChange);
  }

  /** The segment that has so many above it. */
  public Stacks get(int above) {
    return above == 0 ? top : below[size - above];
  }

  /** The step that is known for this symbol, if any. */
  public @Nullable Step step(Symbol symbol) {
    Trie node = top.get(symbol);
    for (int i = size; node != null; node = node.get(below[--i])) {
      if (node instanceof Step step) {
        return step;
      }
    }
    return null;
  }

  /** Takes a step that leaves some reading. */
  public void take(Step step) {
    Stacks[] pushed = step.pushedBelow;
    int kept = size - step.popsBelow;
    if (pushed.length != 0) {
      if (kept + pushed.length > below.length) {
        below = Arrays.copyOf(below, 2 * (kept + pushed.length));
      }
      for (Stacks segment : pushed) {
        below[kept++] = segment;
      }
    }
    size = kept;
    top = requireNonNull(step.top);
    depth += step.depthChange;
  }
}
