package dev.naur.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule linked for one output; or a part of one that is called, or that a run begins with. */
final class Routine extends Key {
  private @Nullable Place start;

  /** The places to which it returns. */
  final List<Place> returns = new ArrayList<>();

  /** False only if it always reads something. */
  boolean nullable;

  /** Whether it has a place of kind {@link Place.Kind#ADVANCED}. */
  boolean testsAdvance;

  /** For a root, the stack that a run begins with, and the same just after a {@code ~}. */
  Stacks initial = Stacks.NONE;

  Stacks initialGlued = Stacks.NONE;

  Place start() {
    return requireNonNull(start);
  }

  void startAt(Place place) {
    start = place;
  }
}
