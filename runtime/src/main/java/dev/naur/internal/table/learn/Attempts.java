package dev.naur.internal.table.learn;

import dev.naur.internal.result.Expectation;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Gap;
import dev.naur.internal.table.model.Outcome;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Symbol;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what the readings of a segment try at one step, for the sake of an error. */
public final class Attempts {
  private static final int BYTES = 32;

  private final Workspace workspace;
  private final Gaps gaps;
  private final Closures closures;
  private final Routine[] skips;
  private final Memo<Tried> known;

  /** The ways in which an attempt may count. */
  public enum Kind {
    /** It has failed. */
    FAILURE,
    /** It has failed, though the whole parse could have ended. */
    END,
    /**
     * Text was skipped, inside which a reading may have got farther. Those after it stand after
     * that text, if they stand after any.
     */
    SKIP,
    /** The same for a token, whether or not it has matched. */
    TOKEN,
    /** The same for the item of a difference, whose reading was dropped as doomed. */
    DOOMED,
    /** The same for all of a token with a back-reference, which only backtracking can follow. */
    RECALLING
  }

  /** One attempt. The last four kinds have a root, by which they can be followed. */
  public record Attempt(
      Kind kind, boolean afterSkip, @Nullable Expectation expected, @Nullable Routine root) {}

  /** The attempts in a segment, and the gaps of the readings that return from under it. */
  static final class Tried {
    final List<Attempt> attempts = new ArrayList<>();
    Gap[] exits = Gap.NO_GAPS;
  }

  Attempts(Workspace workspace, Gaps gaps, Closures closures, Routine[] skips) {
    this.workspace = workspace;
    this.gaps = gaps;
    this.closures = closures;
    this.skips = skips;
    this.known = workspace.newMemo();
  }

  /** All attempts at a step. Unlike the step itself, it follows readings that are sure to fail. */
  public List<Attempt> of(Segments segments, Symbol symbol) {
    List<Attempt> all = new ArrayList<>();
    Gap[] entering = {Gap.NONE};
    for (int above = 0; entering.length > 0; above++) {
      Outcome exits = new Outcome();
      for (Gap gap : entering) {
        Tried tried = of(segments.get(above), gap, symbol);
        all.addAll(tried.attempts);
        exits.addExits(tried.exits);
      }
      workspace.spend(1);
      entering = exits.exits;
    }
    return all;
  }

  private Tried of(Stacks segment, Gap entering, Symbol symbol) {
    Tried tried = known.get(segment, entering, symbol);
    if (tried != null) {
      return tried;
    }
    AttemptWalk walk = new AttemptWalk(symbol);
    tried = walk.tried;
    Memo<Gap> seen = new Memo<>();
    ArrayDeque<Key> pending = new ArrayDeque<>(List.of(segment, entering));
    while (!pending.isEmpty()) {
      Stacks set = (Stacks) pending.remove();
      Gap gap = (Gap) pending.remove();
      tried.exits = set == Stacks.EMPTY ? Gap.including(tried.exits, gap) : tried.exits;
      for (int i = 0; i < set.tops.length; i++) {
        Place top = set.tops[i];
        if (top.waitsFor() == 0) {
          walk.add(top.base, top.gap == null ? gap : top.gap);
          walk.run();
          for (Gap exit : closures.of(top, gap, symbol).exits) {
            if (seen.put(set.rests[i], exit, exit, exit)) {
              pending.add(set.rests[i]);
              pending.add(exit);
            }
          }
        }
      }
    }
    workspace.hold(BYTES * (2 + tried.attempts.size()));
    return workspace.remember(known, segment, entering, symbol, tried);
  }

  private final class AttemptWalk extends Walk {
    final Tried tried = new Tried();
    private final Symbol symbol;
    private final BitSet terminals = new BitSet();

    /** The number of the skip that was listed last. */
    private int skipped;

    AttemptWalk(Symbol symbol) {
      super(Attempts.this.workspace, Attempts.this.gaps);
      this.symbol = symbol;
    }

    @Override
    boolean read(Place place, Terminal terminal, Gap gap) {
      if (gap.has(Gap.AT_START)) {
        return false;
      }
      Routine doomed = closures.doom(gap, symbol);
      if (doomed != null) {
        tried.attempts.add(new Attempt(Kind.DOOMED, false, null, doomed));
      }
      int index = symbol.indexOf(terminal);
      if (terminal.kind == Terminal.Kind.SKIP) {
        skip(terminal.rule);
      } else if (terminal.kind == Terminal.Kind.RECALLING) {
        tried.attempts.add(new Attempt(Kind.RECALLING, false, null, place.owner));
      } else if (!terminals.get(terminal.id)) {
        terminals.set(terminal.id);
        boolean afterSkip = skip(gap.skip());
        if (terminal.kind == Terminal.Kind.TOKEN) {
          tried.attempts.add(new Attempt(Kind.TOKEN, afterSkip, terminal.expected, terminal.root));
        }
        if (index < 0) {
          tried.attempts.add(new Attempt(Kind.FAILURE, afterSkip, terminal.expected, null));
        }
      }
      return index >= 0 && symbol.groups[index] == Symbol.EMPTY_MATCH;
    }

    @Override
    Gap[] call(Place place, Gap inCallee) {
      add(place.routine().start(), inCallee);
      return closures.ofCall(place.routine(), inCallee, symbol).exits;
    }

    @Override
    void end(Place place, Gap gap) {
      if (place.kind == Place.Kind.SPLIT) {
        fail(place, gap, null);
      }
    }

    @Override
    @Nullable Gap pass(Place place, Gap gap) {
      Gap after = closures.pass(place, gap, symbol);
      switch (place.kind) {
        case SKIP -> {
          if (gap.maySkip() && !gap.has(Gap.AT_START)) {
            skip(place.number);
          }
        }
        // Excluded text is wrong as a whole, and its start is known only now.
        case EXCLUDE -> fail(place, gap, null);
        case END -> {
          if (after == null) {
            tried.attempts.add(new Attempt(Kind.END, skip(gap.skip()), null, null));
          }
        }
        case AND, NOT, RANK, HAS_READ -> {
          if (after == null) {
            fail(place, gap, place.expected);
          }
        }
        default -> {}
      }
      return after;
    }

    private void fail(Place place, Gap gap, @Nullable Expectation expected) {
      int skip = gap.maySkip() && !gap.has(Gap.SKIPPED) ? place.failsAfterSkip : gap.skip();
      tried.attempts.add(new Attempt(Kind.FAILURE, skip(skip), expected, null));
    }

    /** Lists a skip, unless it was the last. Returns whether the number is that of one. */
    private boolean skip(int number) {
      if (number != 0 && number != skipped) {
        tried.attempts.add(new Attempt(Kind.SKIP, false, null, skips[number - 1]));
        skipped = number;
      }
      return number != 0;
    }
  }
}
