package dev.naur.internal.table.model;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.memo.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule linked for one output; or a part of one that is called, or that a run begins with. */
public final class Routine extends Key {
  private @Nullable Place start;

  /** The number of its rule, or -1 for a root or a part. */
  public int rule = -1;

  /** The places to which it returns. */
  public final List<Place> returns = new ArrayList<>();

  /** False only if it always reads something. */
  public boolean nullable;

  /** Whether it has a place of kind {@link Place.Kind#ADVANCED}. */
  public boolean testsAdvance;

  /** For a root, the stack that a run begins with. */
  public Stacks initial = Stacks.NONE;

  /** The same where no more is skipped, and just after a {@code ~}. */
  public Stacks initialHeld = Stacks.NONE;

  public Stacks initialGlued = Stacks.NONE;

  /** One of those three, by {@link Terminal#start}. */
  public Stacks initial(int how) {
    return how == Terminal.FREE ? initial : how == Terminal.HELD ? initialHeld : initialGlued;
  }

  public Place start() {
    return requireNonNull(start);
  }

  public void startAt(Place place) {
    start = place;
  }
}
