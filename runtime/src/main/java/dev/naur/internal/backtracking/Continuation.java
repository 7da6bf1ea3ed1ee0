package dev.naur.internal.backtracking;

/** Linked code up to the end of a frame, and what it can begin with. */
final class Continuation {
  final Step step;
  final FirstSet first;

  Continuation(Step step, FirstSet first) {
    this.step = step;
    this.first = first;
  }

  /** The same after a step that reads nothing and cannot fail. */
  Continuation after(Step before) {
    return new Continuation(before, first);
  }
}
