package dev.naur.grammar.internal.ambiguity.search;

import dev.naur.grammar.internal.ambiguity.network.NetworkState.Initials;

/** Two cursors that took different branches of a fork, after the same text. */
record CursorPair(NetworkCursor one, NetworkCursor other, Witness text) {
  CursorPair replacing(NetworkCursor cursor, NetworkCursor moved) {
    return cursor.equals(one)
        ? new CursorPair(moved, other, text)
        : new CursorPair(one, moved, text);
  }

  /** Whether they cannot go on until it is known where one of them returns to. */
  boolean needsCaller() {
    return (one.isDone() || other.isDone()) && one.urgency() == 0 && other.urgency() == 0;
  }

  /** Whether there may be a code point that both could read next. */
  boolean mayReadAlike() {
    Initials first = one.first();
    Initials otherFirst = other.first();
    return first == null || otherFirst == null || first.meets(otherFirst);
  }

  boolean areAtSameStateOutsideTokens() {
    return one.state.equals(other.state) && one.state.routine.isOutsideTokens();
  }

  /** The same for pairs that have the same future, but for a rare clash. */
  long fingerprint() {
    return one.fingerprint() * 0xD1342543DE82EF95L + other.fingerprint();
  }
}
