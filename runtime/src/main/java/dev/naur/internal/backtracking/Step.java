package dev.naur.internal.backtracking;

import org.jspecify.annotations.Nullable;

/** One instruction of linked code. Steps are shared by all threads and keep no state. */
@FunctionalInterface
interface Step {
  /** Ends a search with a match. */
  Step DONE = m -> null;

  /** Returns the next step, or null if this reading fails. */
  @Nullable Step run(Machine m);

  /** Goes on from a point that this step left behind. The machine is back where it was then. */
  default @Nullable Step resume(Machine m, ChoicePoint point) {
    return this;
  }
}
