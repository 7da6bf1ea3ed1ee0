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
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lists what the readings of a segment try at one step, for the sake of an error. */
public final class Attempts {
  private static final int BYTES = 48;
  private static final int RECENT = 64;
  private static final int MAX_RECENT_SEGMENTS = 16;

  private final Workspace workspace;
  private final Gaps gaps;
  private final Closures closures;
  private final Routine[] skips;
  private final Memo<Tried> known;

  /**
   * The last answers, by a hash of their questions. It is read without the lock, as a file may have
   * many lines with the same fault.
   */
  private final @Nullable Recent[] recent = new Recent[RECENT];

  /** Takes the segments that the attempts depend on, top first. */
  private record Recent(List<Stacks> segments, Symbol symbol, List<Attempt> attempts) {}

  /** The ways in which an attempt may count. */
  public enum Kind {
    /** A literal or a class has matched. */
    MATCH,
    /** It has failed. */
    FAILURE,
    /** It has failed, though the whole parse could have ended. */
    END,
    /** A lookahead has failed, and expects what its terminal does. */
    AHEAD,
    /** Text was skipped, inside which a reading may have got farther. */
    SKIP,
    /** The same for a token, whether or not it has matched. */
    TOKEN,
    /** The same for the item of a difference, whose reading was dropped as doomed. */
    DOOMED,
    /** The same for all of a token with a back-reference, which only backtracking can follow. */
    RECALLING
  }

  /**
   * One attempt.
   *
   * @param skip the number of the skip after whose text it stands, or 0
   * @param name what a rule that begins here has errors list in place of {@code expected}
   * @param root by which the last four kinds can be followed
   */
  public record Attempt(
      Kind kind,
      int skip,
      @Nullable Expectation expected,
      @Nullable Expectation name,
      @Nullable Terminal terminal,
      @Nullable Routine root) {
    public boolean isSkip() {
      return kind == Kind.SKIP;
    }
  }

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
    workspace.whenEmptied(() -> Arrays.fill(recent, null));
  }

  /** What {@link #of} has given lately for the same question, if anything. It needs no lock. */
  @SuppressWarnings("ReferenceEquality") // Equal ones that are not one object only cause a miss.
  public @Nullable List<Attempt> recent(Segments segments, Symbol symbol) {
    Recent answer = recent[slot(segments, symbol)];
    if (answer == null || answer.symbol != symbol || answer.segments.size() > segments.size + 1) {
      return null;
    }
    for (int above = 0; above < answer.segments.size(); above++) {
      if (answer.segments.get(above) != segments.get(above)) {
        return null;
      }
    }
    return answer.attempts;
  }

  private static int slot(Segments segments, Symbol symbol) {
    int hash = 31 * segments.top.hash + symbol.hash;
    return (hash ^ hash >>> 16) & (RECENT - 1);
  }

  /**
   * All attempts at a step. Unlike the step itself, it follows readings that are sure to fail.
   *
   * @param names gives the name that errors have for the rule of a number, if any
   */
  public List<Attempt> of(
      Segments segments, Symbol symbol, IntFunction<@Nullable Expectation> names) {
    List<Attempt> all = new ArrayList<>();
    List<Stacks> seen = new ArrayList<>();
    for (Gap[] entering = {Gap.NONE}; entering.length > 0; ) {
      Stacks segment = segments.get(seen.size());
      Outcome exits = new Outcome();
      for (Gap gap : entering) {
        Tried tried = of(segment, gap, symbol, names);
        all.addAll(tried.attempts);
        exits.addExits(tried.exits);
      }
      workspace.spend(1);
      seen.add(segment);
      entering = exits.exits;
    }
    if (seen.size() <= MAX_RECENT_SEGMENTS) {
      recent[slot(segments, symbol)] = new Recent(seen, symbol, all);
    }
    return all;
  }

  private Tried of(
      Stacks segment, Gap entering, Symbol symbol, IntFunction<@Nullable Expectation> names) {
    Tried tried = known.get(segment, entering, symbol);
    if (tried != null) {
      return tried;
    }
    tried = new Tried();
    AttemptWalk walk = new AttemptWalk(tried.attempts, symbol, names, null);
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

  /** Each outermost rule with a name has a walk of its own, as others may call what it calls. */
  private final class AttemptWalk extends Walk {
    private final List<Attempt> attempts;
    private final Symbol symbol;
    private final IntFunction<@Nullable Expectation> names;
    private final @Nullable Expectation name;
    private final Map<Expectation, AttemptWalk> named = new HashMap<>();
    private final BitSet terminals = new BitSet();
    private final BitSet listedSkips = new BitSet();

    AttemptWalk(
        List<Attempt> attempts,
        Symbol symbol,
        IntFunction<@Nullable Expectation> names,
        @Nullable Expectation name) {
      super(Attempts.this.workspace, Attempts.this.gaps);
      this.attempts = attempts;
      this.symbol = symbol;
      this.names = names;
      this.name = name;
    }

    @Override
    boolean read(Place place, Terminal terminal, Gap gap) {
      if (gap.has(Gap.AT_START)) {
        return false;
      }
      Routine doomed = closures.doom(gap, symbol);
      if (doomed != null) {
        follow(Kind.DOOMED, 0, doomed);
      }
      int index = symbol.indexOf(terminal);
      if (terminal.kind == Terminal.Kind.SKIP) {
        skip(terminal.rule);
      } else if (terminal.kind == Terminal.Kind.RECALLING) {
        follow(Kind.RECALLING, 0, place.owner);
      } else if (!terminals.get(terminal.id)) {
        terminals.set(terminal.id);
        list(terminal, skip(gap.skip()), index >= 0);
      }
      return index >= 0 && symbol.groups[index] == Symbol.EMPTY_MATCH;
    }

    private void list(Terminal terminal, int skip, boolean matches) {
      Expectation expected = terminal.expected;
      boolean isToken = terminal.kind == Terminal.Kind.TOKEN;
      if (isToken) {
        attempts.add(new Attempt(Kind.TOKEN, skip, expected, null, terminal, terminal.root));
      }
      if (!matches) {
        // A token's rule is not called, but read as one terminal.
        Expectation shown =
            name == null && isToken && expected != null ? names.apply(terminal.rule) : name;
        attempts.add(new Attempt(Kind.FAILURE, skip, expected, shown, null, null));
      } else if (!isToken) {
        attempts.add(new Attempt(Kind.MATCH, skip, expected, null, terminal, null));
      }
    }

    @Override
    Gap[] call(Place place, Gap inCallee) {
      Routine callee = place.routine();
      Expectation own = name == null && callee.rule >= 0 ? names.apply(callee.rule) : null;
      if (own == null) {
        add(callee.start(), inCallee);
      } else {
        AttemptWalk walk =
            named.computeIfAbsent(own, unused -> new AttemptWalk(attempts, symbol, names, own));
        walk.add(callee.start(), inCallee);
        walk.run();
      }
      return closures.ofCall(callee, inCallee, symbol).exits;
    }

    @Override
    void end(Place place, Gap gap) {
      if (place.kind == Place.Kind.SPLIT) {
        fail(place, gap);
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
        case EXCLUDE -> fail(place, gap);
        case END -> {
          if (after == null) {
            attempts.add(new Attempt(Kind.END, skip(gap.skip()), null, null, null, null));
          }
        }
        case AND, NOT, RANK, HAS_READ -> {
          if (after == null) {
            int skip = fail(place, gap);
            if (place.kind == Place.Kind.AND) {
              attempts.add(
                  new Attempt(Kind.AHEAD, skip, null, name, place.terminal().in(gap), null));
            }
          }
        }
        default -> {}
      }
      return after;
    }

    /** Returns the number of the skip after whose text the failure stands, or 0. */
    private int fail(Place place, Gap gap) {
      int skip = gap.maySkip() && !gap.has(Gap.SKIPPED) ? place.failsAfterSkip : gap.skip();
      // An empty iteration is no first item of a rule, so it does not stand for the rule's name.
      Expectation shown = place.kind == Place.Kind.HAS_READ ? null : name;
      attempts.add(new Attempt(Kind.FAILURE, skip(skip), place.expected, shown, null, null));
      return skip;
    }

    /** Lists the skip of this number once, unless that is 0. Returns the number. */
    private int skip(int number) {
      if (number != 0 && !listedSkips.get(number)) {
        listedSkips.set(number);
        follow(Kind.SKIP, number, skips[number - 1]);
      }
      return number;
    }

    private void follow(Kind kind, int skip, Routine root) {
      attempts.add(new Attempt(kind, skip, null, null, null, root));
    }
  }
}
