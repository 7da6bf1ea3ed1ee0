package dev.naur.internal.table.link;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Place.Kind;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the places of one program, each in the routine that is being linked. */
public final class Places {
  /** Counted repetitions are written out, and a grammar could have any number of long ones. */
  private static final int MAX_PLACES = 500_000;

  private final List<Routine> routines = new ArrayList<>();
  private final List<Place> calls = new ArrayList<>();
  private int count;

  // Where the next place stands.
  Routine owner = new Routine();
  @Nullable String rule;
  @Nullable String labels;

  public int count() {
    return count;
  }

  Routine newRoutine(boolean nullable) {
    Routine routine = new Routine();
    routine.nullable = nullable;
    routines.add(routine);
    return routine;
  }

  Place add(Kind kind) {
    if (count == MAX_PLACES) {
      throw new HandOver("the grammar is too large");
    }
    return new Place(count++, kind, owner);
  }

  Place add(Kind kind, Place next) {
    Place place = add(kind);
    place.next = next;
    return place;
  }

  Place add(Kind kind, int number, Place next) {
    Place place = add(kind, next);
    place.number = number;
    return place;
  }

  Place event(int kind, int number, Place next) {
    return add(Kind.EVENT, Event.of(kind, number), next);
  }

  Place split(Place... branches) {
    Place place = add(Kind.SPLIT);
    place.branches = branches;
    return place;
  }

  Place read(Kind kind, Terminal terminal, boolean nullable, Place next) {
    Place place = add(kind, nullable ? Place.NULLABLE : 0, next);
    place.terminal = terminal;
    place.rule = rule;
    place.labels = labels;
    return place;
  }

  Place call(Kind kind, Routine callee, Place next) {
    Place place = add(kind, next);
    place.routine = callee;
    callee.returns.add(next);
    calls.add(place);
    return place;
  }

  /** Finds the calls that are made after reading, once all routines are linked. */
  void finish() {
    BitSet initial = new BitSet();
    ArrayDeque<Place> pending = new ArrayDeque<>();
    for (Routine routine : routines) {
      pending.add(routine.start());
    }
    while (!pending.isEmpty()) {
      for (Place place = pending.pop(); !initial.get(place.id); place = place.next) {
        initial.set(place.id);
        Collections.addAll(pending, place.branches);
        if (place.kind == Kind.READ
            ? place.number != Place.NULLABLE
            : place.isCall() && !place.routine().nullable) {
          break;
        }
      }
    }
    for (Place call : calls) {
      call.next.afterReading |= call.kind == Kind.CALL && !initial.get(call.id);
    }
  }
}
