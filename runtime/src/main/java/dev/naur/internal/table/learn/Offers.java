package dev.naur.internal.table.learn;

import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Stacks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists the terminals that the readings of a stack of segments may read next, whatever the text.
 * Unlike a step, it keeps the calls by which each was reached. The caller holds the workspace's
 * lock.
 */
public final class Offers {
  /** Else {@code (!'a' | !'b') (!'c' | !'d') …} would double the readings with each group. */
  private static final int MAX_TESTS = 4;

  private final Program program;
  private final List<Stacks> segments;
  private final List<Offer> offers = new ArrayList<>();
  private final Map<List<Object>, Frame> frames = new HashMap<>();
  private final Set<Offer> seen = new HashSet<>();
  private final ArrayDeque<Offer> pending = new ArrayDeque<>();

  /**
   * A reading at a place.
   *
   * @param tests the places of the lookaheads that it has passed, which are yet to be tried
   */
  public record Offer(Place place, Gap gap, List<Place> tests, Frame frame) {
    private Offer at(Place next, Gap after) {
      return new Offer(next, after, tests, frame);
    }
  }

  /** What a routine returns to: the calls that were made here, or else a part of a segment. */
  public static final class Frame {
    private final List<Offer> callers = new ArrayList<>();
    private final List<Offer> returns = new ArrayList<>();
    private final Stacks rest;
    private final int above;

    private Frame(Stacks rest, int above) {
      this.rest = rest;
      this.above = above;
    }
  }

  /** Takes the segments, the top one first. */
  public Offers(Program program, List<Stacks> segments) {
    this.program = program;
    this.segments = segments;
    resume(segments.get(0), 0, Gap.NONE, List.of());
    while (!pending.isEmpty()) {
      Offer reading = pending.pop();
      if (seen.add(reading)) {
        visit(reading);
      }
    }
    program.workspace.spend(seen.size() / 8);
  }

  /** The readings that stand at a terminal. */
  public List<Offer> all() {
    return offers;
  }

  /** The routines that one of a reading's stacks is in, innermost first. */
  public List<Routine> routines(Offer offer) {
    List<Routine> routines = new ArrayList<>(List.of(offer.place.owner));
    Frame frame = offer.frame;
    for (; !frame.callers.isEmpty(); frame = frame.callers.get(0).frame) {
      routines.add(frame.callers.get(0).place.owner);
    }
    for (int above = frame.above; above < segments.size(); above++) {
      Stacks set = above == frame.above ? frame.rest : segments.get(above);
      for (; !set.hasEmpty; set = set.rests[0]) {
        routines.add(set.tops[0].owner);
      }
    }
    return routines;
  }

  private void visit(Offer reading) {
    Place place = reading.place;
    Gap gap = reading.gap;
    switch (place.kind) {
      case SPLIT -> {
        for (int i = place.branches.length - 1; i >= 0; i--) {
          pending.push(reading.at(place.branches[i], gap));
        }
      }
      case READ -> {
        if (!gap.has(Gap.AT_START)) {
          offers.add(reading);
        }
        if (place.number == Place.NULLABLE && place.terminal().root != null) {
          pending.push(reading.at(place.next, gap));
        }
      }
      case AND, NOT -> {
        List<Place> tests = new ArrayList<>(reading.tests);
        if (tests.size() < MAX_TESTS && !tests.contains(place)) {
          tests.add(place);
        }
        pending.push(new Offer(place.next, gap, tests, reading.frame));
      }
      case CALL, JUMP -> call(reading);
      case RETURN -> leave(reading);
      case EVENT, READ_SKIPPED, EXCLUDE, UNLESS_EXCLUDED ->
          pending.push(reading.at(place.next, gap));
      case END, FINISH, DOOM -> {}
      default -> {
        Gap after = program.gaps.pass(place, gap);
        if (after != null) {
          pending.push(reading.at(place.next, after));
        }
      }
    }
  }

  private void call(Offer caller) {
    Routine callee = caller.place.routine();
    Gap inside = program.gaps.enter(callee, caller.gap);
    Frame frame = frame(List.of(callee, inside, caller.tests), Stacks.NONE, 0);
    frame.callers.add(caller);
    frame.returns.forEach(exit -> goOn(caller, exit));
    pending.push(new Offer(callee.start(), inside, caller.tests, frame));
  }

  private void leave(Offer exit) {
    Frame frame = exit.frame;
    if (frame.callers.isEmpty()) {
      resume(frame.rest, frame.above, program.gaps.fresh(exit.gap, false), exit.tests);
    }
    frame.returns.add(exit);
    frame.callers.forEach(caller -> goOn(caller, exit));
  }

  private void goOn(Offer caller, Offer exit) {
    Gap gap = program.gaps.fresh(exit.gap, caller.gap.has(Gap.FRESH));
    pending.push(new Offer(caller.place.next, gap, exit.tests, caller.frame));
  }

  /** Goes on at the tops of a set, which lies in the segment that has so many above it. */
  private void resume(Stacks set, int above, Gap gap, List<Place> tests) {
    if (set.hasEmpty && above + 1 < segments.size()) {
      resume(segments.get(above + 1), above + 1, gap, tests);
    }
    for (int i = 0; i < set.tops.length; i++) {
      Place top = set.tops[i];
      if (top.waitsFor() == 0) {
        Frame frame = frame(List.of(set.rests[i], above), set.rests[i], above);
        pending.push(new Offer(top.base, top.gap == null ? gap : top.gap, tests, frame));
      }
    }
  }

  private Frame frame(List<Object> key, Stacks rest, int above) {
    return frames.computeIfAbsent(key, unused -> new Frame(rest, above));
  }
}
