package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Outcome;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import org.jspecify.annotations.Nullable;

/** Works out where a symbol takes a place, and a set of stacks. */
final class Closures {
  private static final int BYTES = 40;

  /** How many differences with live readings a reading may be inside of. */
  private static final int MAX_EXCLUSIONS = 16;

  private final Workspace workspace;
  private final StackSets sets;
  private final Gaps gaps;
  private final FirstFollow lookahead;
  private final Memo<Outcome> outcomes;

  Closures(Workspace workspace, StackSets sets, Gaps gaps, FirstFollow lookahead) {
    this.workspace = workspace;
    this.sets = sets;
    this.gaps = gaps;
    this.lookahead = lookahead;
    this.outcomes = workspace.newMemo();
  }

  /** For a set whose tops are returned to in this gap. A top with its own gap keeps that. */
  Outcome of(Stacks set, Gap gap, Symbol symbol) {
    Outcome all = set == Stacks.NONE ? Outcome.NOTHING : outcomes.get(set, gap, symbol);
    if (all != null) {
      return all;
    } else if (!workspace.descend()) {
      throw workspace.first(() -> of(set, gap, symbol));
    }
    all = new Outcome();
    if (set == Stacks.EMPTY) {
      all.exits = new Gap[] {gap};
    }
    for (int i = 0; i < set.tops.length; i++) {
      Outcome top = of(set.tops[i], gap, symbol);
      all.stacks = sets.union(all.stacks, sets.on(top.stacks, set.rests[i]));
      all.note(top, 0);
      for (Gap exit : top.exits) {
        if (mayReturn(set.tops[i], set.rests[i], exit, symbol)) {
          Outcome below = of(set.rests[i], exit, symbol);
          all.stacks = sets.union(all.stacks, below.stacks);
          all.note(below, 0);
          all.addExits(below.exits);
        }
      }
    }
    workspace.ascend();
    return remember(set, gap, symbol, all);
  }

  /** Whether a reading that returns from this top is worth following. */
  boolean mayReturn(Place top, Stacks rest, Gap exit, Symbol symbol) {
    return rest != Stacks.EMPTY || lookahead.mayFollow(top.owner, exit, symbol);
  }

  /** For one place, as far as the end of its routine. */
  Outcome of(Place place, Gap inherited, Symbol symbol) {
    Gap gap = place.gap == null ? inherited : place.gap;
    Outcome outcome = outcomes.get(place.base, gap, symbol);
    if (outcome != null) {
      return outcome;
    } else if (!workspace.descend()) {
      throw workspace.first(() -> of(place, inherited, symbol));
    }
    if (symbol.newTags != null || gap.waitsFor() != 0) {
      int tag = symbol.newTags == null ? gap.waitsFor() : symbol.newTags[gap.waitsFor()];
      long bits = (gap.bits & ~Gap.WAIT_MASK) | (long) tag << Gap.WAIT_SHIFT;
      outcome = new Outcome();
      outcome.stacks =
          sets.push(
              gaps.top(place.base, gaps.of(bits, advance(gap.exclusions, symbol))), Stacks.EMPTY);
    } else {
      ReadWalk walk = new ReadWalk(symbol);
      walk.add(place.base, gap);
      walk.run();
      outcome = walk.outcome;
    }
    workspace.ascend();
    return remember(place.base, gap, symbol, outcome);
  }

  Outcome ofCall(Routine callee, Gap gap, Symbol symbol) {
    return lookahead.mayBegin(callee, gap, symbol)
        ? of(callee.start(), gap, symbol)
        : Outcome.NOTHING;
  }

  private Outcome remember(Key from, Gap gap, Symbol symbol, Outcome outcome) {
    workspace.hold(BYTES);
    return workspace.remember(outcomes, from, gap, symbol, outcome);
  }

  private Gap.@Nullable Exclusion advance(Gap.@Nullable Exclusion exclusion, Symbol symbol) {
    return exclusion == null
        ? null
        : gaps.exclusion(
            of(exclusion.readings, Gap.NONE, symbol).stacks, advance(exclusion.outer, symbol));
  }

  /** The item of a difference that will exclude this reading whatever it reads, or null. */
  @Nullable Routine doom(Gap gap, Symbol symbol) {
    for (Gap.Exclusion e = gap.exclusions; e != null; e = e.outer) {
      Routine item = of(e.readings, Gap.NONE, symbol).dooms;
      if (item != null) {
        return item;
      }
    }
    return null;
  }

  /** The top after the terminal at a place has read the text of a group, or null if it may not. */
  @Nullable Place afterRead(Place place, Gap gap, Symbol symbol, int group, long flags) {
    if (gap.has(Gap.ENDED | Gap.AT_START) || doom(gap, symbol) != null) {
      return null;
    }
    long bits = (gap.bits & Gap.EXCLUDING) | flags | (long) Symbol.tagOf(group) << Gap.WAIT_SHIFT;
    return gaps.top(place.next, gaps.of(bits, advance(gap.exclusions, symbol)));
  }

  /** The gap after a place that reads nothing and calls nothing, or null if it cannot be passed. */
  @Nullable Gap pass(Place place, Gap gap, Symbol symbol) {
    switch (place.kind) {
      case AND, NOT, END -> {
        if (gap.has(Gap.EXCLUDING) && place.terminal().mayHoldKeyword) {
          throw new HandOver(
              "a keyword in a lookahead may end where the text of a difference does");
        }
        boolean matches = symbol.indexOf(place.terminal().in(Gaps.here(gap))) >= 0;
        return matches == (place.kind != Place.Kind.NOT) ? gap : null;
      }
      case EXCLUDE -> {
        int count = 0;
        for (Gap.Exclusion e = Gaps.here(gap).exclusions; e != null; e = e.outer) {
          if (++count == MAX_EXCLUSIONS) {
            throw new HandOver("differences nest too deep");
          }
        }
        Stacks readings =
            sets.push(gaps.top(place.routine().start(), gaps.excluding(gap)), Stacks.EMPTY);
        return gaps.of(gap.bits, gaps.exclusion(readings, gap.exclusions));
      }
      case UNLESS_EXCLUDED -> {
        Gap.Exclusion inner = gap.exclusions;
        if (inner == null) {
          return gap;
        }
        return of(inner.readings, Gap.NONE, symbol).finishes
            ? null
            : gaps.of(gap.bits, inner.outer);
      }
      default -> {
        return gaps.pass(place, gap);
      }
    }
  }

  /** Collects the outcome of one place. */
  private final class ReadWalk extends Walk {
    final Outcome outcome = new Outcome();
    private final Symbol symbol;

    ReadWalk(Symbol symbol) {
      super(Closures.this.workspace, Closures.this.gaps);
      this.symbol = symbol;
    }

    @Override
    boolean read(Place place, Terminal terminal, Gap gap) {
      if (place.number == Place.NULLABLE) {
        Gaps.here(gap);
      }
      if (terminal.kind == Terminal.Kind.CUSTOM && gap.has(Gap.EXCLUDING)) {
        throw new HandOver("a difference excludes a hand-written rule");
      }
      outcome.dropsDoomed |= doom(gap, symbol) != null;
      int index = symbol.indexOf(terminal);
      long flags = 0;
      if (index < 0 && terminal.unbounded != null && gap.has(Gap.EXCLUDING)) {
        index = symbol.indexOf(terminal.unbounded);
        flags = Gap.ENDED;
      }
      boolean matchesEmpty = false;
      for (; index >= 0; index = symbol.indexAfter(index)) {
        int group = symbol.groups[index];
        Place top =
            group == Symbol.EMPTY_MATCH ? null : afterRead(place, gap, symbol, group, flags);
        if (top != null) {
          outcome.stacks = sets.union(outcome.stacks, sets.push(top, Stacks.EMPTY));
        }
        matchesEmpty |= group == Symbol.EMPTY_MATCH;
      }
      return matchesEmpty;
    }

    @Override
    Gap[] call(Place place, Gap inCallee) {
      Outcome callee = ofCall(place.routine(), inCallee, symbol);
      if (callee.stacks != Stacks.NONE) {
        Stacks frame =
            place.kind == Place.Kind.JUMP ? Stacks.EMPTY : sets.push(place.next, Stacks.EMPTY);
        outcome.stacks = sets.union(outcome.stacks, sets.on(callee.stacks, frame));
      }
      outcome.note(callee, 1);
      return callee.exits;
    }

    @Override
    void end(Place place, Gap gap) {
      if (place.kind == Place.Kind.RETURN) {
        outcome.exits = Gap.including(outcome.exits, gap);
      } else if (place.kind != Place.Kind.SPLIT) {
        outcome.finishes = true;
        outcome.dooms =
            place.routine != null && !gap.has(Gap.ENDED) ? place.routine : outcome.dooms;
      }
    }

    @Override
    @Nullable Gap pass(Place place, Gap gap) {
      return Closures.this.pass(place, gap, symbol);
    }
  }
}
