package dev.naur.processor.emit;

import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Precedence climbing: one method serves a rule with levels and all its right operands. They differ
 * only in their floor, the lowest rank of operator that they take, and so that is a parameter.
 */
final class Floors {
  /** The parameter. It is 0 for the whole rule. */
  static final String FLOOR = "floor";

  /** The floors of the operands, for each rule whose method serves them. */
  private final Map<Key, TreeSet<Integer>> byRule = new HashMap<>();

  Floors(NormalForm form) {
    for (Key key : form.productions().keySet()) {
      if (key.use() == Key.Use.OPERAND) {
        byRule.computeIfAbsent(key.whole(), unused -> new TreeSet<>()).add(key.number());
      }
    }
  }

  /** The production whose method serves this one. */
  static Key owner(Key key) {
    return key.use() == Key.Use.OPERAND ? key.whole() : key;
  }

  /** Whether the production's method takes a floor. */
  boolean hasFloor(Key key) {
    return byRule.containsKey(owner(key));
  }

  /** The other productions that this one's method serves. */
  List<Key> operands(Key key) {
    return floorsOf(key).stream().map(floor -> key.as(Key.Use.OPERAND, floor)).toList();
  }

  private NavigableSet<Integer> floorsOf(Key key) {
    return byRule.getOrDefault(key, new TreeSet<>());
  }

  /** Whether the floor lets this branch of the production be taken. */
  Condition admits(Key key, Term branch) {
    int rank = rank(branch);
    return rank == 0 || floorsOf(key).higher(rank) == null
        ? Condition.TRUE
        : Condition.less(FLOOR, rank + 1);
  }

  /** The operators that callers may be waiting to take, in a call that admits this branch. */
  Ahead leftToCallers(Key key, Body body, Term branch) {
    Integer floor = floorsOf(key).floor(rank(branch));
    return floor == null ? Ahead.NONE : body.operators(rank -> rank < floor);
  }

  /** The rank of an operator, or 0 for any other branch. */
  static int rank(Term branch) {
    List<Term> items = Terms.items(branch);
    return !items.isEmpty() && items.get(0) instanceof Term.Rank rank ? rank.rank() : 0;
  }
}
