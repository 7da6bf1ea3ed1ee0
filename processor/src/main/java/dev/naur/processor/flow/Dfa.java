package dev.naur.processor.flow;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;

/** Makes the table of the runtime's {@code Automaton}, by the subset construction. */
public final class Dfa {
  /** A row's offset must fit in a char. */
  private static final int MAX_CELLS = 60_000;

  private final Nfa nfa;
  private final StringBuilder intervals = new StringBuilder();

  /** One code point from each class of those that no state tells apart. */
  private final List<Integer> samples = new ArrayList<>();

  private Dfa(Nfa nfa) {
    this.nfa = nfa;
  }

  /**
   * The table for a term's language, unless that is not plainly regular or needs too many states.
   */
  public static Optional<String> table(NormalForm form, Term term) {
    Nfa nfa = new Nfa(form, term);
    return nfa.regular ? new Dfa(nfa).build() : Optional.empty();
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
      int number = classes.getOrDefault(members, 0);
      intervals.append((char) (start >> 16)).append((char) start).append((char) number);
    }
  }

  private Optional<String> build() {
    classify();
    int width = samples.size() + 1;
    List<List<Integer>> states = new ArrayList<>(List.of(List.of(), closure(List.of(nfa.start))));
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    numbers.put(states.get(1), 1);
    numbers.put(states.get(0), 0);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < states.size(); i++) {
      if (states.size() * width > MAX_CELLS) {
        return Optional.empty();
      }
      rows.append((char) (states.get(i).contains(Nfa.ACCEPT) ? 1 : 0));
      for (int sample : samples) {
        List<Integer> next = closure(move(states.get(i), sample));
        if (numbers.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
        rows.append((char) (numbers.getOrDefault(next, 0) * width));
      }
    }
    return Optional.of(
        "" + (char) samples.size() + (char) (intervals.length() / 3) + intervals + rows);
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
    TreeSet<Integer> seen = new TreeSet<>(states);
    Deque<Integer> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (nfa.reads.get(state) == null) {
        nfa.targets.get(state).stream().filter(seen::add).forEach(pending::push);
      }
    }
    return seen.stream()
        .filter(state -> state == Nfa.ACCEPT || nfa.reads.get(state) != null)
        .toList();
  }
}
