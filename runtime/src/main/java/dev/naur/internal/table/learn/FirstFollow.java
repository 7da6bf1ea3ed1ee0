package dev.naur.internal.table.learn;

import dev.naur.internal.table.link.TerminalTable;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terminals that may come next, whatever the input. It never says less than the truth. */
final class FirstFollow {
  private static final int BYTES = 96;

  private final Workspace workspace;
  private final Gaps gaps;

  private final Terminal skipMarker;

  private final Memo<Next> firsts;
  private final Memo<Next> follows;
  private final Memo<BitSet> expected;

  /** The places whose first terminals are being worked out, each before its gap. */
  private final List<Key> active = new ArrayList<>();

  private final Next anything = new Next();

  /** What may come next. */
  private static final class Next {
    final BitSet terminals = new BitSet();

    /** The gaps in which the routine may return first. */
    Gap[] exits = Gap.NO_GAPS;

    /** Whether something may happen though no terminal matches. */
    boolean isOpen;

    void add(Next other) {
      terminals.or(other.terminals);
      isOpen |= other.isOpen;
    }

    boolean admits(Symbol symbol) {
      return isOpen || symbol.matchesAny(terminals);
    }
  }

  FirstFollow(Workspace workspace, Gaps gaps, TerminalTable terminals) {
    anything.terminals.set(0, terminals.all.size());
    anything.isOpen = true;
    this.workspace = workspace;
    this.gaps = gaps;
    this.skipMarker = terminals.skipMarker;
    this.firsts = workspace.newMemo();
    this.follows = workspace.newMemo();
    this.expected = workspace.newMemo();
  }

  /** Whether calling a routine may lead anywhere. */
  boolean mayBegin(Routine routine, Gap gap, Symbol symbol) {
    Next first = first(routine.start(), gaps.forLookahead(gap));
    return first.exits.length > 0 || first.admits(symbol);
  }

  /** Whether returning from a routine may lead anywhere. If not, a step need not look deeper. */
  boolean mayFollow(Routine routine, Gap gap, Symbol symbol) {
    return follow(routine, gaps.forLookahead(gap)).admits(symbol);
  }

  /** All terminals that a step from this top segment may ask about. The set must not be changed. */
  BitSet expected(Stacks segment) {
    return expected(segment, Gap.NONE);
  }

  private BitSet expected(Stacks set, Gap inherited) {
    BitSet all = expected.get(set, inherited, inherited);
    if (all != null) {
      return all;
    } else if (!workspace.descend()) {
      throw workspace.first(() -> expected(set, inherited));
    }
    all = new BitSet();
    for (int i = 0; i < set.tops.length; i++) {
      Place top = set.tops[i];
      Gap gap = top.gap == null ? inherited : top.gap;
      for (Gap.Exclusion e = gap.exclusions; e != null; e = e.outer) {
        all.or(expected(e.readings));
      }
      if (gap.waitsFor() == 0) {
        Next first = first(top.base, gaps.forLookahead(gap));
        all.or(first.terminals);
        for (Gap exit : first.exits) {
          all.or(
              set.rests[i] == Stacks.EMPTY
                  ? follow(top.owner, exit).terminals
                  : expected(set.rests[i], exit));
        }
      }
    }
    workspace.ascend();
    workspace.hold(BYTES / 2 + all.size() / 8);
    return workspace.remember(expected, set, inherited, inherited, all);
  }

  private Next first(Place place, Gap gap) {
    Next known = firsts.get(place, gap, gap);
    if (known != null) {
      return known;
    }
    // A hand-written rule may be empty, which makes <s> ::= <custom> <s> look left-recursive.
    for (int i = 0; i < active.size(); i += 2) {
      if (active.get(i) == place && active.get(i + 1) == gap) {
        return anything;
      }
    }
    if (!workspace.descend()) {
      throw workspace.first(() -> first(place, gap));
    }
    FirstWalk walk = new FirstWalk();
    active.add(place);
    active.add(gap);
    try {
      walk.add(place, gap);
      walk.run();
    } finally {
      active.subList(active.size() - 2, active.size()).clear();
    }
    workspace.ascend();
    workspace.hold(BYTES + walk.next.terminals.size() / 8);
    return workspace.remember(firsts, place, gap, gap, walk.next);
  }

  private Next follow(Routine routine, Gap gap) {
    Next all = follows.get(routine, gap, gap);
    if (all != null) {
      return all;
    }
    all = new Next();
    Memo<Gap> seen = new Memo<>();
    ArrayDeque<Key> pending = new ArrayDeque<>(List.of(routine, gap));
    while (!pending.isEmpty()) {
      Routine callee = (Routine) pending.remove();
      Gap after = (Gap) pending.remove();
      Next known = follows.get(callee, after, after);
      if (known != null) {
        all.add(known);
        continue;
      }
      workspace.spend(1 + callee.returns.size() / 4);
      for (Place place : callee.returns) {
        Next first = first(place, after);
        all.add(first);
        for (Gap exit : first.exits) {
          if (seen.put(place.owner, exit, exit, exit)) {
            pending.add(place.owner);
            pending.add(exit);
          }
        }
      }
    }
    workspace.hold(BYTES + all.terminals.size() / 8);
    return workspace.remember(follows, routine, gap, gap, all);
  }

  /** Takes every test both ways. */
  private final class FirstWalk extends Walk {
    final Next next = new Next();

    FirstWalk() {
      super(FirstFollow.this.workspace, FirstFollow.this.gaps);
    }

    @Override
    boolean read(Place place, Terminal terminal, Gap gap) {
      next.terminals.set(terminal.id);
      if (terminal.unbounded != null && gap.has(Gap.EXCLUDING)) {
        next.terminals.set(terminal.unbounded.id);
      } else if (terminal.kind == Terminal.Kind.SKIP) {
        next.terminals.set(skipMarker.twin(terminal.rule, Terminal.FREE).id);
      }
      return place.number == Place.NULLABLE;
    }

    @Override
    Gap[] call(Place place, Gap inCallee) {
      Next first = first(place.routine().start(), gaps.forLookahead(inCallee));
      next.add(first);
      return first.exits;
    }

    @Override
    void end(Place place, Gap gap) {
      if (place.kind == Place.Kind.RETURN) {
        next.exits = Gap.including(next.exits, gap);
      } else {
        next.isOpen |= place.kind != Place.Kind.SPLIT;
      }
    }

    @Override
    @Nullable Gap pass(Place place, Gap gap) {
      switch (place.kind) {
        case AND, NOT, END -> next.terminals.set(place.terminal().in(gap).id);
        case EXCLUDE ->
            next.terminals.or(first(place.routine().start(), gaps.excluding(gap)).terminals);
        case SKIP -> {
          if (gap.maySkip()) {
            next.terminals.set(skipMarker.twin(place.number, Terminal.FREE).id);
          }
        }
        default -> {}
      }
      Gap after = place.kind == Place.Kind.END ? null : gaps.pass(place, gap);
      return after == null ? null : gaps.forLookahead(after);
    }
  }
}
