package dev.naur.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.table.learn.Program;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Segments;
import dev.naur.internal.table.model.Stacks;
import dev.naur.internal.table.model.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What may follow a state: the next words, and the cheapest way to the end. It ignores gaps and
 * tests, so it may say too much. It is immutable, and made once for a program.
 */
final class Continuations {
  private static final Map<Program, Continuations> OF_PROGRAM = new WeakHashMap<>();

  private static final long NEVER = Long.MAX_VALUE / 4;

  /** Words outweigh the places between them, which only keep the cheapest way out of cycles. */
  private static final int WORD_SHIFT = 24;

  private static final int MAX_PLACES = 1 << 21;

  final Vocabulary vocabulary;

  // By the id of a place, and as far as the end of its routine.
  private final long[] costs;
  private final BitSet[] firsts;
  private final BitSet mayReturn = new BitSet();

  static Continuations of(Program program, Language language) {
    synchronized (OF_PROGRAM) {
      Continuations known = OF_PROGRAM.get(program);
      if (known != null) {
        return known;
      }
    }
    Continuations made = new Continuations(program, language);
    synchronized (OF_PROGRAM) {
      OF_PROGRAM.put(program, made);
    }
    return made;
  }

  private Continuations(Program program, Language language) {
    List<Place> places = new ArrayList<>(List.of(program.entry.start()));
    Set<Place> seen = new HashSet<>(places);
    Set<Terminal> terminals = new LinkedHashSet<>();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      List<Place> after = new ArrayList<>(Arrays.asList(place.branches));
      after.add(place.next);
      if (place.isCall()) {
        after.add(place.routine().start());
      } else if (place.kind == Place.Kind.READ) {
        terminals.add(place.terminal());
      }
      after.removeIf(next -> !seen.add(next));
      places.addAll(after);
    }
    this.vocabulary = new Vocabulary(language, terminals);
    // A routine is linked from its end, so most places come after those that they lead to.
    places.sort(Comparator.comparingInt(place -> place.id));
    this.costs = new long[places.get(places.size() - 1).id + 1];
    this.firsts = new BitSet[costs.length];
    Arrays.fill(costs, NEVER);
    Arrays.fill(firsts, new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Place place : places) {
        changed |= update(place);
      }
    }
  }

  /** Works out what is known of a place from those after it. Returns whether that has changed. */
  private boolean update(Place place) {
    int next = place.next.id;
    long cost = costs[next];
    BitSet first = firsts[next];
    boolean returns = mayReturn.get(next);
    switch (place.kind) {
      case RETURN, FINISH -> {
        cost = 0;
        returns = place.kind == Place.Kind.RETURN;
      }
      case REGROUP -> cost = NEVER;
      case SPLIT -> {
        cost = NEVER;
        for (Place branch : place.branches) {
          cost = Math.min(cost, costs[branch.id]);
          first = union(first, firsts[branch.id]);
          returns |= mayReturn.get(branch.id);
        }
      }
      case CALL, JUMP -> {
        int start = place.routine().start().id;
        cost += costs[start];
        first = mayReturn.get(start) ? union(first, firsts[start]) : firsts[start];
        returns &= mayReturn.get(start);
      }
      case READ -> {
        int index = vocabulary.indexOf(place.terminal());
        boolean isNullable = place.number == Place.NULLABLE;
        first = isNullable ? (BitSet) first.clone() : new BitSet();
        returns &= isNullable;
        cost += index < 0 ? NEVER : (long) vocabulary.words.get(index).cost() << WORD_SHIFT;
        if (index >= 0) {
          first.set(index);
        }
      }
      default -> {}
    }
    cost = Math.min(cost + 1, NEVER);
    boolean changed =
        cost != costs[place.id]
            || returns != mayReturn.get(place.id)
            || !first.equals(firsts[place.id]);
    costs[place.id] = cost;
    firsts[place.id] = first;
    mayReturn.set(place.id, returns);
    return changed;
  }

  private static BitSet union(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.or(b);
    return both.equals(a) ? a : both;
  }

  /** The indices of the words that may come next. */
  BitSet next(Segments state) {
    BitSet words = new BitSet();
    List<Stacks> sets = new ArrayList<>();
    Set<Stacks> seen = new HashSet<>();
    for (int above = 0; above <= state.size; above++) {
      boolean goesOn = false;
      seen.clear();
      for (sets.add(state.get(above)); !sets.isEmpty(); ) {
        Stacks set = sets.remove(sets.size() - 1);
        goesOn |= set.hasEmpty;
        for (int i = 0; i < set.tops.length; i++) {
          words.or(firsts[set.tops[i].base.id]);
          if (mayReturn.get(set.tops[i].base.id) && seen.add(set.rests[i])) {
            sets.add(set.rests[i]);
          }
        }
      }
      if (!goesOn) {
        break;
      }
    }
    return words;
  }

  /**
   * The words that end the input, or the first so many. Attempt 0 is the cheapest, and the others
   * stray from it. Null if it has found none.
   */
  @Nullable List<Word> ending(Segments state, int attempt, int maxWords) {
    Ending ending = new Ending(attempt, maxWords);
    for (int above = 0; above <= state.size && ending.words.size() < maxWords; above++) {
      if (!ending.leave(state.get(above))) {
        return null;
      }
    }
    return ending.words;
  }

  private final class Ending {
    final List<Word> words = new ArrayList<>();
    private final Map<Stacks, Long> ofSets = new HashMap<>();
    private final @Nullable Random random;
    private final int maxWords;
    private int strays;
    private int visited;

    Ending(int attempt, int maxWords) {
      this.random = attempt == 0 ? null : new Random(attempt * 0x9E3779B97F4A7C15L);
      this.strays = 1 + attempt % 4;
      this.maxWords = maxWords;
    }

    private boolean strays() {
      return random != null && strays > 0 && random.nextInt(3) == 0 && strays-- > 0;
    }

    /** Returns from a stack of a segment. The order of its tops depends on what was learnt. */
    boolean leave(Stacks segment) {
      measure(segment);
      for (Set<Stacks> sets = Set.of(segment); !sets.contains(Stacks.EMPTY); ) {
        Map<Place, Long> totals = new HashMap<>();
        for (Stacks set : sets) {
          for (int i = 0; i < set.tops.length; i++) {
            totals.merge(set.tops[i].base, total(set, i), Math::min);
          }
        }
        List<Place> tops = new ArrayList<>(totals.keySet());
        tops.sort(Comparator.<Place, Long>comparing(totals::get).thenComparingInt(top -> top.id));
        Place chosen = tops.get(strays() ? requireNonNull(random).nextInt(tops.size()) : 0);
        if (!leave(chosen)) {
          return false;
        }
        Set<Stacks> rests = new HashSet<>();
        for (Stacks set : sets) {
          for (int i = 0; i < set.tops.length; i++) {
            if (set.tops[i].base == chosen) {
              rests.add(set.rests[i]);
            }
          }
        }
        sets = rests;
      }
      return true;
    }

    private long total(Stacks set, int top) {
      long below = requireNonNull(ofSets.get(set.rests[top]));
      return Math.min(costs[set.tops[top].base.id] + below, NEVER);
    }

    /** Finds the cost of each set in a segment, which may be too high for recursion. */
    private void measure(Stacks segment) {
      ArrayDeque<Stacks> pending = new ArrayDeque<>(List.of(segment));
      while (!pending.isEmpty()) {
        Stacks set = pending.element();
        for (Stacks rest : set.rests) {
          if (!ofSets.containsKey(rest)) {
            pending.push(rest);
          }
        }
        if (pending.element() == set) {
          long least = set.hasEmpty ? 0 : NEVER;
          for (int i = 0; i < set.tops.length; i++) {
            least = Math.min(least, total(set, i));
          }
          ofSets.put(pending.pop(), least);
        }
      }
    }

    private boolean leave(Place from) {
      ArrayDeque<Place> stack = new ArrayDeque<>(Collections.singleton(from));
      while (!stack.isEmpty() && words.size() < maxWords) {
        Place place = stack.pop();
        if (costs[place.id] == NEVER || ++visited == MAX_PLACES) {
          return false;
        } else if (place.kind == Place.Kind.SPLIT) {
          stack.push(branch(place.branches));
        } else if (place.kind != Place.Kind.RETURN && place.kind != Place.Kind.FINISH) {
          stack.push(place.next);
          if (place.isCall()) {
            stack.push(place.routine().start());
          } else if (place.kind == Place.Kind.READ) {
            Word word = vocabulary.words.get(vocabulary.indexOf(place.terminal()));
            if (!word.text().isEmpty()) {
              words.add(word);
            }
          }
        }
      }
      return true;
    }

    private Place branch(Place[] branches) {
      Place best = branches[0];
      for (Place branch : branches) {
        best = costs[branch.id] < costs[best.id] ? branch : best;
      }
      Place other = strays() ? branches[requireNonNull(random).nextInt(branches.length)] : best;
      return costs[other.id] < NEVER ? other : best;
    }
  }
}
