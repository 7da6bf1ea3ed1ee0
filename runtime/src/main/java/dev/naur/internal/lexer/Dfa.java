package dev.naur.internal.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The automaton of a lexer, built a transition at a time. A state is the ways through the rules
 * that are still open, in order of preference. Once a rule has matched, its later ways that have
 * been through a lazy loop are dropped, so {@code '<' .*? '>'} ends at the first {@code >}.
 *
 * <p>Tokenizers read it without a lock. Rules may call themselves, so it has no end, and is dropped
 * whole past a size.
 */
final class Dfa {
  static final int ASCII = 128;
  static final int END = -1;

  /** The work of one transition. A thousand keywords take a hundredth of it. */
  static final int MAX_WAYS = 200_000;

  private static final long MAX_BYTES = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 16);
  private static final int STATE_BYTES = 700;
  private static final int WAY_BYTES = 100;

  private final int[][] modes;
  private final int[][] rules;
  private final int[] nodes;
  private final int[][] sets;

  /** Where the classes of code points beyond ASCII begin, which no set tells apart. */
  private final int[] bounds;

  private final @Nullable State[] starts;
  private final Map<List<Way>, State> states = new HashMap<>();
  private long bytes;

  /** The open ways after some chars. */
  static final class State {
    final List<Way> ways;

    /** The first rule that matches those chars, or -1. */
    final int rule;

    /** Whether no way can read more. */
    final boolean isLast;

    final @Nullable State[] ascii = new State[ASCII];

    /** By class, and before those for the end of input. */
    @Nullable State @Nullable [] others;

    State(List<Way> ways, int rule, boolean isLast) {
      this.ways = ways;
      this.rule = rule;
      this.isLast = isLast;
    }
  }

  /** The calls that a way is in. Equal ones are one object. */
  static final class Calls {
    /** The rule of the mode, from which the outermost call was made. */
    final int rule;

    final int returnTo;
    final @Nullable Calls outer;
    final Map<Integer, Calls> inner = new HashMap<>();

    Calls(int rule, int returnTo, @Nullable Calls outer) {
      this.rule = rule;
      this.returnTo = returnTo;
      this.outer = outer;
    }
  }

  static final class Way {
    final int node;
    final Calls calls;
    final boolean isLazy;

    Way(int node, Calls calls, boolean isLazy) {
      this.node = node;
      this.calls = calls;
      this.isLazy = isLazy;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Way way
          && node == way.node
          && calls == way.calls
          && isLazy == way.isLazy;
    }

    @Override
    public int hashCode() {
      return 31 * calls.hashCode() + 2 * node + (isLazy ? 1 : 0);
    }
  }

  Dfa(int[][] modes, int[][] rules, int[] nodes, int[][] sets) {
    this.modes = modes;
    this.rules = rules;
    this.nodes = nodes;
    this.sets = sets;
    this.starts = new State[modes.length];
    Set<Integer> firsts = new TreeSet<>(List.of(ASCII));
    for (int[] set : sets) {
      for (int i = 0; i < set.length; i++) {
        firsts.add(Math.max(ASCII, set[i] + i % 2));
      }
    }
    this.bounds = new int[firsts.size()];
    int count = 0;
    for (int first : firsts) {
      bounds[count++] = first;
    }
  }

  /** The state before a token, or null if it would take too much work. */
  @Nullable State start(int mode) {
    State known = starts[mode];
    return known != null ? known : learnStart(mode);
  }

  private synchronized @Nullable State learnStart(int mode) {
    List<Way> ways = new ArrayList<>();
    Set<Way> seen = new HashSet<>();
    for (int rule : modes[mode]) {
      Way first = new Way(rules[rule][Lexicon.START], new Calls(rule, 0, null), false);
      follow(first, false, false, ways, seen);
    }
    State start = seen.size() > MAX_WAYS ? null : state(ways);
    starts[mode] = start;
    return start;
  }

  /** The state after a code point or the {@link #END}, if that has been learnt. */
  @Nullable State known(State from, int codePoint) {
    @Nullable State[] others = from.others;
    return codePoint >= 0 && codePoint < ASCII
        ? from.ascii[codePoint]
        : others == null ? null : others[countUpTo(bounds, codePoint)];
  }

  /** Works that state out. It is null if that would take too much work. */
  synchronized @Nullable State learn(State from, int codePoint) {
    List<Way> ways = new ArrayList<>();
    Set<Way> seen = new HashSet<>();
    int matched = -1;
    for (Way way : from.ways) {
      boolean hasMatched = way.calls.rule == matched;
      if (!(hasMatched && way.isLazy) && takes(way.node, codePoint)) {
        Way next = new Way(nodes[way.node + 2], way.calls, way.isLazy);
        matched = follow(next, hasMatched, codePoint == END, ways, seen) ? way.calls.rule : matched;
      }
    }
    State to = seen.size() > MAX_WAYS ? null : state(ways);
    if (codePoint >= 0 && codePoint < ASCII) {
      from.ascii[codePoint] = to;
    } else {
      @Nullable State[] others = from.others;
      if (others == null) {
        others = new State[bounds.length + 1];
        bytes += 4L * others.length;
      }
      others[countUpTo(bounds, codePoint)] = to;
      from.others = others;
    }
    return to;
  }

  private boolean takes(int node, int codePoint) {
    if (codePoint == END || nodes[node] != Lexicon.CHARS) {
      return codePoint == END && nodes[node] == Lexicon.END_OF_INPUT;
    }
    int[] set = sets[nodes[node + 1]];
    int index = Arrays.binarySearch(set, codePoint);
    return index >= 0 || ~index % 2 == 1;
  }

  private static int countUpTo(int[] sorted, int value) {
    int index = Arrays.binarySearch(sorted, value);
    return index >= 0 ? index + 1 : ~index;
  }

  /** Adds what a way leads to without reading. Returns whether its rule has matched by now. */
  private boolean follow(
      Way first, boolean hadMatched, boolean atEnd, List<Way> out, Set<Way> seen) {
    boolean hasMatched = hadMatched;
    ArrayDeque<Way> pending = new ArrayDeque<>();
    for (Way way = first; way != null && seen.size() <= MAX_WAYS; way = pending.poll()) {
      if (!seen.add(way)) {
        continue;
      }
      int kind = nodes[way.node];
      int argument = nodes[way.node + 1];
      int next = nodes[way.node + 2];
      Calls calls = way.calls;
      if (kind == Lexicon.FORK || kind == Lexicon.LAZY_FORK) {
        boolean isLazy = way.isLazy || kind == Lexicon.LAZY_FORK;
        pending.push(new Way(next, calls, isLazy));
        pending.push(new Way(argument, calls, isLazy));
      } else if (kind == Lexicon.CALL) {
        pending.push(new Way(argument, call(calls, next), way.isLazy));
      } else if (kind == Lexicon.RETURN && calls.outer != null) {
        pending.push(new Way(calls.returnTo, calls.outer, way.isLazy));
      } else if (kind == Lexicon.RETURN) {
        out.add(way);
        hasMatched = true;
      } else if (kind == Lexicon.END_OF_INPUT && atEnd) {
        pending.push(new Way(next, calls, way.isLazy));
      } else if (!(hasMatched && way.isLazy)) {
        out.add(way);
      }
    }
    return hasMatched;
  }

  private Calls call(Calls outer, int returnTo) {
    Calls known = outer.inner.get(returnTo);
    if (known == null) {
      known = new Calls(outer.rule, returnTo, outer);
      outer.inner.put(returnTo, known);
      bytes += 2 * WAY_BYTES;
    }
    return known;
  }

  private State state(List<Way> ways) {
    if (bytes > MAX_BYTES) {
      states.clear();
      Arrays.fill(starts, null);
      bytes = 0;
    }
    State state = states.get(ways);
    if (state == null) {
      int rule = -1;
      boolean isLast = true;
      for (Way way : ways) {
        boolean ends = nodes[way.node] == Lexicon.RETURN;
        rule = ends && rule < 0 ? way.calls.rule : rule;
        isLast &= ends;
      }
      state = new State(ways, rule, isLast);
      states.put(ways, state);
      bytes += STATE_BYTES + (long) WAY_BYTES * ways.size();
    }
    return state;
  }
}
