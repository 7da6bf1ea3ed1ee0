package dev.naur.internal.graph;

import dev.naur.internal.result.FarthestFailure;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All matches of a grammar's entry from one offset, as the tables have found them. */
public interface EntryMatches {
  /**
   * One of them.
   *
   * @param began where its text begins, after what it has skipped
   */
  record Match(int began, int end, @Nullable Object value) {}

  /** Their ends, in ascending order. */
  int[] ends();

  /** The last offset that a reading got to. */
  int reached();

  /** No char from this offset on has had a part in them. */
  int unseenFrom();

  /** The preferred one of those with these ends, or null if the tables cannot tell. */
  @Nullable Match preferred(BitSet indicesOfEnds);

  /** Records the failures of all readings. Returns false if the tables cannot tell. */
  boolean explain(FarthestFailure into);
}
