package dev.naur.internal.table.learn;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Event;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Live;
import dev.naur.internal.table.model.Move;
import dev.naur.internal.table.model.Outcome;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the third pass: the first way, in order of preference, from a stack to a live one. */
public final class Moves {
  private static final int BYTES = 96;

  private final Workspace workspace;
  private final StackSets sets;
  private final Gaps gaps;
  private final Closures closures;
  private final List<int[]> deferred;

  /** A stack, and for each frame whether its rule had read nothing when it made the call. */
  private static final class Frames extends Key {
    final Place place;
    final boolean fresh;
    final @Nullable Frames below;

    Frames(Place place, boolean fresh, @Nullable Frames below) {
      this.place = place;
      this.fresh = fresh;
      this.below = below;
    }
  }

  /**
   * A way that is still to be tried.
   *
   * @param events how many of the events so far lead to it
   * @param match the index in the symbol of the match to try first, or -1
   */
  private record Branch(Place place, Gap gap, @Nullable Frames frames, int events, int match) {}

  Moves(Workspace workspace, StackSets sets, Gaps gaps, Closures closures, List<int[]> deferred) {
    this.workspace = workspace;
    this.sets = sets;
    this.gaps = gaps;
    this.closures = closures;
    this.deferred = deferred;
  }

  /** The move from the stack that has these pieces, bottom first, in the parts with a choice. */
  public Move learn(Live live, Stacks[] pieces, int size) {
    List<Stacks> keys = new ArrayList<>();
    Frames stack = null;
    int next = size - live.choices;
    for (Live.Part part : live.before) {
      Stacks piece = part.stacks.isOneStack ? part.stacks : pieces[next++];
      if (!part.stacks.isOneStack) {
        keys.add(piece);
      }
      stack = push(piece, stack);
    }
    Collections.reverse(keys);
    Search search = new Search(live);
    Frames after = search.from(requireNonNull(stack));
    int[] events = Event.pack(search.events);
    Key key = keys.isEmpty() ? live : keys.get(keys.size() - 1);
    Stacks[] pushed = after == null ? new Stacks[0] : pieces(after, live.after);
    workspace.hold(BYTES + 4 * (events.length + pushed.length));
    Move move = new Move(key, events, Event.countNodes(events, deferred), pushed, after == null);
    if (keys.isEmpty()) {
      live.only = move;
      return move;
    }
    return (Move) live.add(keys, move, workspace);
  }

  private static @Nullable Frames push(Stacks piece, @Nullable Frames below) {
    Place[] places = new Place[piece.height];
    for (Stacks rest = piece; rest != Stacks.EMPTY; rest = rest.rests[0]) {
      places[rest.height - 1] = rest.tops[0];
    }
    Frames stack = below;
    for (Place place : places) {
      stack = new Frames(place, false, stack);
    }
    return stack;
  }

  /** Divides a stack among live parts, and gives the pieces for those that have a choice. */
  private Stacks[] pieces(Frames stack, Live.Part[] parts) {
    List<Stacks> pieces = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    Frames frames = stack;
    for (int i = parts.length - 1; i >= 0; i--) {
      places.clear();
      for (Stacks rest = parts[i].stacks; rest != Stacks.EMPTY; frames = frames.below) {
        places.add(requireNonNull(frames).place);
        rest = rest.under(frames.place);
      }
      if (!parts[i].stacks.isOneStack) {
        Stacks piece = Stacks.EMPTY;
        for (int j = places.size() - 1; j >= 0; j--) {
          piece = sets.push(places.get(j), piece);
        }
        pieces.add(piece);
      }
    }
    Collections.reverse(pieces);
    return pieces.toArray(new Stacks[0]);
  }

  /** One search, depth first. */
  private final class Search {
    final List<Integer> events = new ArrayList<>();

    private final Live live;
    private final Symbol symbol;
    private final Stacks goal;

    /** The places in the goal. A call that returns to another is of use only if it is empty. */
    private final BitSet inGoal = new BitSet();

    private final ArrayDeque<Branch> branches = new ArrayDeque<>();
    private final Memo<Place> seen = new Memo<>();
    private @Nullable Frames found;

    Search(Live live) {
      this.live = live;
      this.symbol = live.symbol;
      this.goal = live.after.length == 0 ? Stacks.NONE : Lives.stacksOf(live.after, sets);
      ArrayDeque<Stacks> pending = new ArrayDeque<>(List.of(goal));
      while (!pending.isEmpty()) {
        Stacks set = pending.pop();
        workspace.spend(1);
        for (int i = 0; i < set.tops.length; i++) {
          inGoal.set(set.tops[i].base.id);
          if (set.isOneStack || seen.put(set.rests[i], goal, goal, set.tops[i])) {
            pending.push(set.rests[i]);
          }
        }
      }
    }

    /** Returns the stack after the step, or null if the match ends here. */
    @Nullable Frames from(Frames stack) {
      Place top = stack.place;
      if (symbol.newTags != null || top.waitsFor() != 0) {
        return new Frames(closures.of(top, Gap.NONE, symbol).stacks.tops[0], false, stack.below);
      }
      branches.push(new Branch(top.base, top.gap == null ? Gap.NONE : top.gap, stack.below, 0, -1));
      while (!follow(branches.pop())) {
        workspace.spend(1);
      }
      settleSkips();
      return found;
    }

    /** Follows a branch until it fails or splits. Returns whether it has ended the search. */
    private boolean follow(Branch branch) {
      events.subList(branch.events, events.size()).clear();
      Frames frames = branch.frames;
      Gap gap = branch.gap;
      int match = branch.match;
      for (Place place = branch.place; gap != null; match = -1) {
        Place next = place.next;
        switch (place.kind) {
          case SPLIT -> {
            if (seen.put(place, gap, frames == null ? gap : frames, place)) {
              for (int i = place.branches.length - 1; i >= 0; i--) {
                branches.push(new Branch(place.branches[i], gap, frames, events.size(), -1));
              }
            }
            return false;
          }
          case READ, READ_SKIPPED -> {
            if (Walk.reads(place, gap)) {
              int index = match >= 0 ? match : symbol.indexOf(place.terminal().in(gap));
              if (index < 0) {
                return false;
              } else if (symbol.indexAfter(index) >= 0) {
                branches.push(
                    new Branch(place, gap, frames, events.size(), symbol.indexAfter(index)));
              }
              if (symbol.groups[index] != Symbol.EMPTY_MATCH) {
                return read(place, gap, frames, symbol.groups[index]);
              }
            }
          }
          case CALL, JUMP -> {
            Gap inCallee = gaps.enter(place.routine(), gap);
            Outcome callee = closures.ofCall(place.routine(), inCallee, symbol);
            boolean jumps = place.kind == Place.Kind.JUMP;
            if (callee.exits.length == 0
                && (callee.stacks == Stacks.NONE || !(jumps || inGoal.get(next.id)))) {
              return false;
            } else if (!jumps) {
              frames = new Frames(next, gap.has(Gap.FRESH), frames);
            } else if (place.number >= 0) {
              events.add(Event.of(Event.DEFER, place.number));
            }
            next = place.routine().start();
            gap = inCallee;
          }
          case RETURN -> {
            if (frames == null) {
              return false;
            }
            next = frames.place;
            gap = gaps.fresh(gap, frames.fresh);
            frames = frames.below;
          }
          case FINISH, DOOM -> {
            return live.acceptsFinish;
          }
          default -> {
            addEvent(place, gap);
            gap = closures.pass(place, gap, symbol);
          }
        }
        place = next;
      }
      return false;
    }

    private boolean read(Place place, Gap gap, @Nullable Frames frames, int group) {
      Place top = closures.afterRead(place, gap, symbol, group, 0);
      if (top == null) {
        return false;
      }
      Stacks rest = goal.under(top);
      for (Frames frame = frames; frame != null && rest != Stacks.NONE; frame = frame.below) {
        rest = rest.under(frame.place);
      }
      if (rest.hasEmpty) {
        found = new Frames(top, false, frames);
        if (place.kind == Place.Kind.READ_SKIPPED) {
          events.add(Event.of(Event.SKIP, place.terminal().rule - 1));
        }
      }
      return rest.hasEmpty;
    }

    private void addEvent(Place place, Gap gap) {
      if (place.kind == Place.Kind.EVENT) {
        events.add(place.number);
      } else if (place.kind == Place.Kind.SKIP && gap.maySkip()) {
        events.add(Event.of(Event.SKIP, place.number - 1));
      } else if (place.kind == Place.Kind.AT_START) {
        events.add(Event.AT_START);
      } else if (place.kind == Place.Kind.BACK_FROM_START
          || (place.kind == Place.Kind.UNSKIP && gap.maySkip() && gap.has(Gap.SKIPPED))) {
        events.add(Event.RESUME);
      }
    }

    /** Only now is it known which skips were taken back, as the item after them was empty. */
    private void settleSkips() {
      int open = -1;
      for (int i = 0; i < events.size(); i++) {
        int event = Event.kind(events.get(i));
        if (event == Event.SKIP || event == Event.AT_START) {
          open = event == Event.SKIP ? i : -1;
        } else if (event == Event.RESUME && open >= 0) {
          events.set(open, Event.of(Event.PEEK, Event.number(events.get(open))));
        }
      }
    }
  }
}
