package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Signal;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.LoweredRules;
import dev.naur.grammar.internal.rewrite.lowering.PrefixMerging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns left recursion without levels into a loop: match a base of any rule in the cycle, then keep
 * extending it by a tail that fits the rule in hand, until that is the rule that was asked for.
 *
 * <pre>
 * s ::= s 'a' | 'b'                 becomes    loop('b' . ->1; (LEFT 'a' . ->1 | ()))
 * s ::= t 'a' | 'b'  t ::= s 'c'    becomes    loop('b' . ->1; (LEFT 'c' . ->2 | ()); LEFT 'a' . ->1)
 * </pre>
 *
 * The right operand of {@code s '-' s} becomes {@code s_lazy}, which leaves a further {@code '-'}
 * to its caller, so that {@code 2 - 3 - 4} groups to the left.
 */
public final class LeftRecursionRewrite {
  private final LoweredRules rules;
  private final PrefixMerging merging;

  public LeftRecursionRewrite(LoweredRules rules) {
    this.rules = rules;
    this.merging = new PrefixMerging(rules);
  }

  /** The loop for a rule of a cycle, or for its right operand. */
  public Term.Loop over(Set<ProductionId> cycle, ProductionId key) {
    Term.Loop loop = new Builder(cycle, key, true).loop();
    // A hidden tail tests where its rule began, so an operand cannot leave a '-' to its caller. In
    // s ::= s '-' s | &'a' s '!' | [ab], the only parse of "b-a-b!" has the operand "a-b!".
    return isHidden(loop) ? new Builder(cycle, key, false).loop() : loop;
  }

  public static boolean isHidden(Term loop) {
    return Terms.any(loop, term -> term == Signal.ADVANCED || Terms.is(term, Term.Effect.AT_START));
  }

  /** Gathers the branches of one loop. */
  private final class Builder {
    private final ProductionId goal;
    private final boolean isOperand;
    private final boolean groupsLeft;
    private final LeftCorners corners;
    private final List<Term> bases = new ArrayList<>();

    /** The number of the state that has a match of each rule in hand. */
    private final Map<ProductionId, Integer> states = new HashMap<>();

    /** For each rule, in the order of the states, the tails that extend it. */
    private final Map<ProductionId, List<Term>> tails = new LinkedHashMap<>();

    /** The infix tails that a right operand leaves to its caller, but for {@code parseAll}. */
    private final List<Term> leftOver = new ArrayList<>();

    Builder(Set<ProductionId> cycle, ProductionId key, boolean groupsLeft) {
      this.goal = key.whole();
      this.isOperand = key.use() == ProductionId.Use.LAZY;
      this.groupsLeft = groupsLeft;
      this.corners = new LeftCorners(rules.nullable(), cycle);
      for (ProductionId member : cycle) {
        tails.put(member, new ArrayList<>());
        states.put(member, tails.size());
      }
    }

    Term.Loop loop() {
      for (ProductionId member : tails.keySet()) {
        if (!member.equals(goal)) {
          bases.addAll(split(member));
        }
      }
      // Tails that lead to the goal come last, so that a match goes on for as long as it can. In
      // e ::= p, p ::= p '.' | e '!' | 'x', the match of "x." stays a p for the dot.
      bases.addAll(0, split(goal));
      List<Term> loop = new ArrayList<>(List.of(merging.choice(bases)));
      tails.forEach(
          (member, own) -> {
            Term state = merging.choice(own);
            loop.add(member.equals(goal) ? withWayOut(state) : state);
          });
      return new Term.Cycle(loop);
    }

    /** Files the tails of a rule's alternatives under what they extend, and gives their bases. */
    private List<Term> split(ProductionId member) {
      Term jump = new Term.Goto(Objects.requireNonNull(states.get(member)));
      List<Term> own = new ArrayList<>();
      List<Term> alternatives = rules.alternatives(member);
      for (int i = 0; i < alternatives.size(); i++) {
        Term alternative = alternatives.get(i);
        own.add(Terms.seq(corners.base(alternative), jump));
        boolean infix = groupsLeft && OperatorRanks.isInfix(member, alternative);
        for (ProductionId left : LeftCorners.of(alternative, rules.nullable())) {
          List<Term> extending = tails.get(left);
          if (extending != null) {
            // Lowered again, so that no two copies share a mark.
            Term copy = rules.alternative(member, i);
            copy =
                infix
                    ? OperatorRanks.withOperand(copy, member.as(ProductionId.Use.LAZY, 0), 0)
                    : copy;
            (infix && isOperand && member.equals(goal) ? leftOver : extending)
                .add(Terms.seq(corners.tail(copy, left), jump));
          }
        }
      }
      return own;
    }

    /** The goal's state prefers its tails to stopping. */
    private Term withWayOut(Term state) {
      List<Term> branches = new ArrayList<>(Terms.branches(state));
      branches.add(Terms.EMPTY);
      branches.add(Terms.seq(Signal.REGROUP, merging.choice(leftOver)));
      return Terms.choice(branches);
    }
  }
}
