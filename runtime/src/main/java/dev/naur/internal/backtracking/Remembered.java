package dev.naur.internal.backtracking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The texts that one match of a rule has kept for its back-references. It is immutable. */
final class Remembered {
  static final Remembered NOTHING = new Remembered(new int[0]);

  /** A start and an end for each slot. */
  private final int[] bounds;

  private Remembered(int[] bounds) {
    this.bounds = bounds;
  }

  Remembered with(int slot, int start, int end) {
    int[] changed = Arrays.copyOf(bounds, Math.max(bounds.length, 2 * slot + 2));
    changed[2 * slot] = start;
    changed[2 * slot + 1] = end;
    return new Remembered(changed);
  }

  int start(int slot) {
    return 2 * slot < bounds.length ? bounds[2 * slot] : 0;
  }

  int end(int slot) {
    return 2 * slot < bounds.length ? bounds[2 * slot + 1] : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Remembered that && Arrays.equals(bounds, that.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }
}
