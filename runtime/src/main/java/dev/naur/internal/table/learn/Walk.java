package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Visits the places of a routine that a reading can get to without reading anything. */
abstract class Walk {
  final Gaps gaps;

  private final Workspace workspace;
  private final ArrayList<Key> pending = new ArrayList<>();
  private @Nullable Memo<Place> seen;

  Walk(Workspace workspace, Gaps gaps) {
    this.workspace = workspace;
    this.gaps = gaps;
  }

  /** Meets a terminal. Returns whether it may match nothing, so that the walk goes on. */
  abstract boolean read(Place place, Terminal terminal, Gap gap);

  /** Meets a call. Returns the gaps in which the callee returns without having read. */
  abstract Gap[] call(Place place, Gap inCallee);

  /** Meets a place that ends a routine. */
  abstract void end(Place place, Gap gap);

  /** Meets any other place. Returns the gap after it, or null if it cannot be passed. */
  abstract @Nullable Gap pass(Place place, Gap gap);

  /** Has a place visited next. */
  final void add(Place place, Gap gap) {
    pending.add(place);
    pending.add(gap);
  }

  /** Visits, in order of preference, all that follows from the places that were added. */
  final void run() {
    int visits = 0;
    while (!pending.isEmpty()) {
      Gap gap = (Gap) pending.remove(pending.size() - 1);
      Place place = (Place) pending.remove(pending.size() - 1);
      for (; gap != null; place = place.next) {
        gap = visit(place, gap);
        visits++;
      }
    }
    workspace.spend(visits / 8);
  }

  private @Nullable Gap visit(Place place, Gap gap) {
    switch (place.kind) {
      case SPLIT -> {
        if (place.branches.length == 0) {
          end(place, gap);
        } else if (isFirstVisit(place, gap)) {
          for (int i = place.branches.length - 1; i >= 0; i--) {
            add(place.branches[i], gap);
          }
        }
      }
      case CALL, JUMP -> {
        if (isFirstVisit(place, gap)) {
          for (Gap exit : call(place, gaps.enter(place.routine(), gap))) {
            add(place.next, gaps.fresh(exit, gap.has(Gap.FRESH)));
          }
        }
      }
      case READ, READ_SKIPPED -> {
        return !reads(place, gap) || read(place, place.terminal().in(gap), gap) ? gap : null;
      }
      case RETURN, FINISH, DOOM -> end(place, gaps.fresh(gap, false));
      case EVENT -> {
        return gap;
      }
      default -> {
        return pass(place, gap);
      }
    }
    return null;
  }

  /** Whether a place with a terminal reads it in this gap. */
  static boolean reads(Place place, Gap gap) {
    return place.kind == Place.Kind.READ || (gap.maySkip() && !gap.has(Gap.SKIPPED));
  }

  private boolean isFirstVisit(Place place, Gap gap) {
    if (seen == null) {
      seen = new Memo<>();
    }
    return seen.put(place, gap, gap, place);
  }
}
