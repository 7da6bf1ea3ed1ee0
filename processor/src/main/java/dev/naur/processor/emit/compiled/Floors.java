package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.processor.emit.java.Condition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Precedence climbing: one method serves a rule with levels and all its right operands. They differ
 * only in their floor, the lowest rank of operator that they take, and so that is a parameter.
 */
public final class Floors {
  /** The parameter. It is 0 for the whole rule. */
  static final String FLOOR = "floor";

  /** The floors of the operands, for each rule whose method serves them. */
  private final Map<ProductionId, TreeSet<Integer>> byRule = new HashMap<>();

  public Floors(NormalForm form) {
    for (ProductionId key : form.productions().keySet()) {
      if (key.use() == ProductionId.Use.OPERAND) {
        byRule.computeIfAbsent(key.whole(), unused -> new TreeSet<>()).add(key.number());
      }
    }
  }

  /** The production whose method serves this one. */
  static ProductionId owner(ProductionId key) {
    return key.use() == ProductionId.Use.OPERAND ? key.whole() : key;
  }

  /** Whether the production's method takes a floor. */
  boolean hasFloor(ProductionId key) {
    return byRule.containsKey(owner(key));
  }

  /** The other productions that this one's method serves. */
  public List<ProductionId> operands(ProductionId key) {
    return floorsOf(key).stream().map(floor -> key.as(ProductionId.Use.OPERAND, floor)).toList();
  }

  private NavigableSet<Integer> floorsOf(ProductionId key) {
    return byRule.getOrDefault(key, new TreeSet<>());
  }

  /** Whether the floor lets this branch of the production be taken. */
  Condition admits(ProductionId key, Term branch) {
    int rank = rank(branch);
    return rank == 0 || floorsOf(key).higher(rank) == null
        ? Condition.TRUE
        : Condition.less(FLOOR, rank + 1);
  }

  /** The operators that callers may be waiting to take, in a call that admits this branch. */
  LookaheadSet leftToCallers(ProductionId key, TermLookahead body, Term branch) {
    Integer floor = floorsOf(key).floor(rank(branch));
    return floor == null ? LookaheadSet.NONE : body.operators(rank -> rank < floor);
  }

  /** The rank of an operator, or 0 for any other branch. */
  public static int rank(Term branch) {
    List<Term> items = Terms.items(branch);
    return !items.isEmpty() && items.get(0) instanceof Term.Rank rank ? rank.rank() : 0;
  }
}
