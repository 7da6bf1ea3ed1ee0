package dev.naur.internal.engine;

/** Linked code up to the end of a frame, and what it can begin with. */
final class Rest {
  final Step step;
  final First first;

  Rest(Step step, First first) {
    this.step = step;
    this.first = first;
  }

  /** The same after a step that reads nothing and cannot fail. */
  Rest after(Step before) {
    return new Rest(before, first);
  }
}
