package dev.naur.internal.table.model;

import org.jspecify.annotations.Nullable;

/** Where a symbol takes some readings. It is changed only while it is being worked out. */
public final class Outcome {
  public static final Outcome NOTHING = new Outcome();

  /** What replaces the stacks that have read it. */
  public Stacks stacks = Stacks.NONE;

  /** The gaps of the readings that have returned from under those stacks before reading it. */
  public Gap[] exits = Gap.NO_GAPS;

  /** Whether a reading has come to the end of its root. */
  public boolean finishes;

  /** If a reading has come to a {@link Place.Kind#DOOM}, the item of that difference. */
  public @Nullable Routine dooms;

  /** Whether a reading was dropped because it was doomed. An error has to follow it further. */
  public boolean dropsDoomed;

  /** How many calls deep the readings went. */
  int height;

  /** Takes in all but the stacks and the exits of another. */
  public void note(Outcome other, int calls) {
    finishes |= other.finishes;
    dooms = dooms != null ? dooms : other.dooms;
    dropsDoomed |= other.dropsDoomed;
    height = Math.max(height, other.height + calls);
  }

  public void addExits(Gap[] more) {
    if (exits.length == 0) {
      exits = more;
    } else {
      for (Gap exit : more) {
        exits = Gap.including(exits, exit);
      }
    }
  }
}
