package dev.naur.grammar.internal.automata;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A deterministic automaton with the fewest states for a term. State 0 is dead, and 1 is the start.
 * A state that accepts has a tag from 1: the number of the alternative that is preferred for the
 * text, if alternatives are told apart.
 */
public final class Dfa {
  public static final int START = 1;

  /** In the runtime's table, a row's offset must fit in a char. */
  private static final int MAX_CELLS = 60_000;

  private static final int MAX_CELLS_BEFORE_MERGING = 300_000;

  private final Nfa nfa;
  private final boolean ordered;

  /** Code points that no state tells apart form a class. This gives the class of each interval. */
  private final TreeMap<Integer, Integer> intervals = new TreeMap<>();

  private final List<Integer> samples = new ArrayList<>();

  /** For each state its tag or 0, and then its successor for each class. */
  private List<int[]> rows = new ArrayList<>();

  private Dfa(Nfa nfa, boolean ordered) {
    this.nfa = nfa;
    this.ordered = ordered;
  }

  /**
   * The automaton for a term, unless that is not plainly regular or needs too many states. It has a
   * tag for each of these ends of alternatives.
   */
  public static Optional<Dfa> of(NormalForm form, Term term, List<Term.Reduce> alternatives) {
    return of(new Nfa(form, term, alternatives, false), alternatives.size() > 1);
  }

  /**
   * An automaton that accepts at least all that a term matches, unless it needs too many states.
   */
  static Optional<Dfa> loose(NormalForm form, Term term) {
    return of(new Nfa(form, term, List.of(), true), false);
  }

  private static Optional<Dfa> of(Nfa nfa, boolean ordered) {
    Dfa dfa = new Dfa(nfa, ordered);
    return nfa.regular && (!dfa.ordered || nfa.keepsOrder()) && dfa.build()
        ? Optional.of(dfa)
        : Optional.empty();
  }

  /** Whether alternatives are told apart. */
  public boolean isTagged() {
    return ordered;
  }

  public int size() {
    return rows.size();
  }

  public int tag(int state) {
    return rows.get(state)[0];
  }

  /** The live successors of a state, each with the code points that lead to it. */
  public Map<Integer, CodePointSet> moves(int state) {
    Map<Integer, IntStream.Builder> ranges = new LinkedHashMap<>();
    intervals.forEach(
        (start, number) -> {
          int end =
              Objects.requireNonNullElse(intervals.higherKey(start), Character.MAX_CODE_POINT + 1);
          ranges
              .computeIfAbsent(rows.get(state)[number + 1], unused -> IntStream.builder())
              .add(start)
              .add(end - 1);
        });
    ranges.remove(0);

    Map<Integer, CodePointSet> moves = new LinkedHashMap<>();
    ranges.forEach((next, on) -> moves.put(next, CodePointSet.ofRanges(on.build().toArray())));
    return moves;
  }

  /** Where any of these code points leads from any of these states. */
  public BitSet successors(BitSet states, CodePointSet codePoints) {
    BitSet classes = new BitSet();
    int[] ranges = codePoints.ranges();
    for (int i = 0; i < ranges.length; i += 2) {
      for (int number :
          intervals.subMap(intervals.floorKey(ranges[i]), ranges[i + 1] + 1).values()) {
        classes.set(number);
      }
    }
    BitSet successors = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (int c = classes.nextSetBit(0); c >= 0; c = classes.nextSetBit(c + 1)) {
        successors.set(rows.get(state)[c + 1]);
      }
    }
    return successors;
  }

  /** The code points with which a match could go on to a longer one. */
  public CodePointSet continuations() {
    CodePointSet all = CodePointSet.EMPTY;
    for (int state = 1; state < size(); state++) {
      all = tag(state) == 0 ? all : moves(state).values().stream().reduce(all, CodePointSet::union);
    }
    return all;
  }

  /** The string that the runtime's {@code Automaton} reads. */
  public String table() {
    StringBuilder out =
        new StringBuilder().append((char) samples.size()).append((char) intervals.size());
    intervals.forEach(
        (start, number) ->
            out.append((char) (start >> 16))
                .append((char) (int) start)
                .append((char) (int) number));
    for (int[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        out.append((char) (i == 0 ? row[i] : row[i] * row.length));
      }
    }
    return out.toString();
  }

  private void classify() {
    List<CodePointSet> sets = nfa.reads.stream().filter(Objects::nonNull).distinct().toList();
    TreeSet<Integer> starts = new TreeSet<>(List.of(0));
    for (CodePointSet set : sets) {
      int[] ranges = set.ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        starts.add(ranges[i]);
        starts.add(ranges[i + 1] + 1);
      }
    }
    Map<BitSet, Integer> classes = new HashMap<>();
    for (int start : starts.headSet(Character.MAX_CODE_POINT + 1)) {
      BitSet members = new BitSet();
      for (int i = 0; i < sets.size(); i++) {
        members.set(i, sets.get(i).contains(start));
      }
      if (classes.putIfAbsent(members, samples.size()) == null) {
        samples.add(start);
      }
      intervals.put(start, classes.get(members));
    }
  }

  /** The subset construction. With tags, a subset keeps its states in order of preference. */
  private boolean build() {
    classify();
    int width = samples.size() + 1;
    List<List<Integer>> states = new ArrayList<>(List.of(List.of(), closure(List.of(nfa.start))));
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    numbers.put(states.get(1), 1);
    numbers.put(states.get(0), 0);
    Map<List<Integer>, Integer> moved = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      if (states.size() * width > MAX_CELLS_BEFORE_MERGING) {
        return false;
      }
      int[] row = new int[width];
      row[0] = states.get(i).stream().filter(nfa::accepts).findFirst().orElse(-1) + 1;
      for (int c = 1; c < width; c++) {
        row[c] =
            moved.computeIfAbsent(
                move(states.get(i), samples.get(c - 1)),
                targets ->
                    numbers.computeIfAbsent(
                        closure(targets), next -> states.add(next) ? states.size() - 1 : 0));
      }
      rows.add(row);
    }
    minimise();
    return rows.size() * width <= MAX_CELLS;
  }

  private List<Integer> move(List<Integer> states, int codePoint) {
    List<Integer> moved = new ArrayList<>();
    for (int state : states) {
      CodePointSet read = nfa.reads.get(state);
      if (read != null && read.contains(codePoint)) {
        moved.addAll(nfa.targets.get(state));
      }
    }
    return moved;
  }

  /** The states that read or accept, of all those that these lead to without reading. */
  private List<Integer> closure(List<Integer> states) {
    List<Integer> found = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(states);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!seen.add(state)) {
        continue;
      } else if (nfa.accepts(state) || nfa.reads.get(state) != null) {
        found.add(state);
        continue;
      }
      List<Integer> targets = nfa.targets.get(state);
      for (int i = targets.size() - 1; i >= 0; i--) {
        pending.push(targets.get(i));
      }
    }
    if (!ordered) {
      Collections.sort(found);
    }
    return found;
  }

  /** Moore's algorithm: splits groups of states until those in a group all behave alike. */
  private void minimise() {
    int[] groups = new int[rows.size()];
    List<int[]> merged = List.of();
    for (int count = -1; count != merged.size(); ) {
      count = merged.size();
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] split = new int[groups.length];
      merged = new ArrayList<>();
      for (int state = 0; state < groups.length; state++) {
        int[] row = rows.get(state).clone();
        // The dead state stays apart, so that it and the start keep their numbers.
        List<Integer> behaviour = new ArrayList<>(List.of(state == 0 ? -1 : groups[state], row[0]));
        for (int c = 1; c < row.length; c++) {
          row[c] = groups[row[c]];
          behaviour.add(row[c]);
        }
        if (numbers.putIfAbsent(behaviour, merged.size()) == null) {
          merged.add(row);
        }
        split[state] = numbers.getOrDefault(behaviour, 0);
      }
      groups = split;
    }
    rows = merged;
  }
}
