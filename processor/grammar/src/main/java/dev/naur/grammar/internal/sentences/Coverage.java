package dev.naur.grammar.internal.sentences;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Knows which expressions no sentence has used yet, and a way from the start to one of them. */
final class Coverage {
  /**
   * An expression that so many sentences have failed to use may be impossible, as in {@code !'a'
   * 'a'}.
   */
  private static final int MAX_FAILURES = 40;

  private final Grammar grammar;
  private final Lengths lengths;
  private final List<Expr> roots;
  private final Random random;
  private final Set<Expr> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Expr, Integer> failures = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Expr> parents = new IdentityHashMap<>();
  private final Deque<Expr> goals = new ArrayDeque<>();

  /** Takes the start and the skip. */
  Coverage(Grammar grammar, Lengths lengths, List<Expr> roots, Random random) {
    this.grammar = grammar;
    this.lengths = lengths;
    this.roots = roots;
    this.random = random;
    goals.addAll(findWays());
  }

  /** What an expression is made of: for a use of a rule, its alternatives. */
  static List<Expr> parts(Expr expr, Grammar grammar) {
    if (expr instanceof Expr.Ref ref) {
      return grammar.rule(ref.name()).bodies();
    } else if (expr instanceof Expr.Lookahead
        || (expr instanceof Expr.Repeat repeat && repeat.max() == 0)) {
      return List.of();
    }
    return expr instanceof Expr.Difference difference ? List.of(difference.item()) : expr.parts();
  }

  /** Finds short ways anew, and returns all that they reach, the nearest first. */
  private List<Expr> findWays() {
    parents.clear();
    List<Expr> reached = new ArrayList<>(roots);
    for (int i = 0; i < reached.size(); i++) {
      List<Expr> parts = new ArrayList<>(parts(reached.get(i), grammar));
      Collections.shuffle(parts, random);
      for (Expr part : parts) {
        if (lengths.of(part) < Lengths.NEVER && parents.putIfAbsent(part, reached.get(i)) == null) {
          reached.add(part);
        }
      }
    }
    return reached;
  }

  boolean isUsed(Expr expr) {
    return used.contains(expr);
  }

  /** The expressions from a root down to the next goal, or none if there is no goal left. */
  List<Expr> nextWay() {
    while (!goals.isEmpty() && isUsed(goals.peek())) {
      goals.remove();
    }
    List<Expr> way = new ArrayList<>();
    for (Expr at = goals.peek(); at != null; at = parents.get(at)) {
      way.add(at);
    }
    Collections.reverse(way);
    return way;
  }

  /** Notes what an accepted sentence has used. */
  void succeeded(Collection<Expr> all) {
    used.addAll(all);
    if (!goals.isEmpty() && !isUsed(goals.peek())) {
      failed();
    }
  }

  /** Puts the goal last, so that an impossible one holds up no other. */
  void failed() {
    Expr goal = goals.poll();
    if (goal == null) {
      return;
    }
    int count = failures.merge(goal, 1, Integer::sum);
    if (count < MAX_FAILURES) {
      goals.add(goal);
    }
    if (count % 8 == 0) {
      findWays();
    }
  }
}
