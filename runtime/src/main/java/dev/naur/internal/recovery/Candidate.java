package dev.naur.internal.recovery;

import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of edits, and the state in which the parse goes on after them. */
final class Candidate {
  /** How far a candidate has got with which the whole text matches. */
  static final int FINISHED = Integer.MAX_VALUE;

  /** It is never changed. */
  final Segments state;

  /** Where the text goes on. */
  final int at;

  final int cost;

  /** The last edit, or null if the last thing that it did was to read. */
  final @Nullable Edit edit;

  private final @Nullable Candidate before;

  /** How far it has got on the text after it, and its state there, or null if that is its end. */
  int reached;

  @Nullable Segments ahead;

  /** Whether it has got to the last of the tokens that must follow a repair. */
  boolean lacksOneToken;

  /** One with no edit yet. */
  Candidate(Segments state, int at, int cost) {
    this(null, null, state, at, cost);
  }

  private Candidate(
      @Nullable Candidate before, @Nullable Edit edit, Segments state, int at, int cost) {
    this.before = before;
    this.edit = edit;
    this.state = state;
    this.at = at;
    this.cost = cost;
  }

  Candidate then(@Nullable Edit next, Segments after, int goesOnAt, int moreCost) {
    return new Candidate(this, next, after, goesOnAt, cost + moreCost);
  }

  Candidate deleting(int from, int to, int moreCost) {
    return then(Edit.deletion(from, to), state, to, moreCost);
  }

  /** The same without the edits after it has read past an error, which are for later errors. */
  Candidate forFirstError(int error) {
    Candidate first = this;
    for (Candidate step = this; step.before != null; step = step.before) {
      if (step.edit != null && step.before.edit == null && step.before.at > error) {
        first = step.before;
        first.reached = first.at;
      }
    }
    return first;
  }

  /** In input order. */
  List<Edit> edits() {
    List<Edit> all = new ArrayList<>();
    for (Candidate step = this; step != null; step = step.before) {
      if (step.edit != null) {
        all.add(step.edit);
      }
    }
    Collections.reverse(all);
    return all;
  }

  /** A state at an offset. Two that are equal have the same future. */
  record Position(Segments state, int offset) {
    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Position that)
          || offset != that.offset
          || state.size != that.state.size) {
        return false;
      }
      for (int i = 0; i <= state.size; i++) {
        // Equal sets are two objects if the tables were emptied in between.
        Stacks a = state.get(i);
        Stacks b = that.state.get(i);
        if (a != b && (a.hash != b.hash || !Arrays.equals(a.tops, b.tops))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return Stacks.mix(Stacks.mix(state.top.hash, state.size), offset);
    }
  }
}
