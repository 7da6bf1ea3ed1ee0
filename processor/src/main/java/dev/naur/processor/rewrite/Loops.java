package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Level;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Term.Signal;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns left recursion into a loop: match a base of any rule in the cycle, then keep extending it
 * by a tail that fits the rule in hand, until that is the rule that was asked for.
 */
final class Loops {
  private final Rules rules;
  private final Merging merging;

  Loops(Rules rules) {
    this.rules = rules;
    this.merging = new Merging(rules.ids());
  }

  /** The loop for a rule with levels, or for one of its right operands. */
  Term withLevels(Key key) {
    Key self = key.as(Key.Use.RULE, 0);
    Rule rule = rules.rule(self);
    Operators operators = new Operators(rule, self);
    LeftCorners corners = new LeftCorners(rules.empty(), Set.of(self));
    List<Term> bases = new ArrayList<>();
    List<Term> tails = new ArrayList<>();
    List<Term> alternatives = rules.alternatives(self);
    for (int i = 0; i < alternatives.size(); i++) {
      Level level = rule.alternatives().get(i).level();
      if (level == null) {
        bases.add(Terms.seq(alternatives.get(i), new Term.Goto(1, 0, false)));
        continue;
      }
      Term operator = operators.apply(alternatives.get(i), level);
      bases.add(corners.base(operator));
      tails.add(Terms.seq(new Term.Rank(operators.rank(level)), corners.tail(operator, self)));
    }
    // Merged before the looser ones are left out, so that all operands agree on who are neighbours.
    List<Term> branches = new ArrayList<>(Terms.branches(merging.choice(tails)));
    branches.removeIf(
        tail -> Terms.items(tail).get(0) instanceof Term.Rank r && r.rank() < key.number());
    branches.add(key.use() == Key.Use.RULE ? new Term.Rank(0) : Terms.EMPTY);
    return new Term.Loop(List.of(merging.choice(bases), Terms.choice(branches)));
  }

  /** The loop for a rule of a cycle without levels, or for its right operand. */
  Term over(Set<Key> cycle, Key key) {
    Term loop = over(cycle, key, true);
    // With hidden recursion a tail may depend on where its rule began, so it cannot be left over.
    return isHidden(loop) ? over(cycle, key, false) : loop;
  }

  static boolean isHidden(Term loop) {
    return Terms.any(loop, term -> term == Signal.ADVANCED || Terms.is(term, Term.Effect.AT_START));
  }

  private Term over(Set<Key> cycle, Key key, boolean groupsLeft) {
    Key goal = key.as(Key.Use.RULE, 0);
    LeftCorners corners = new LeftCorners(rules.empty(), cycle);
    Map<Key, Integer> states = new HashMap<>();
    List<List<Term>> branches = new ArrayList<>(List.of(new ArrayList<>()));
    for (Key member : cycle) {
      states.put(member, branches.size());
      branches.add(new ArrayList<>());
    }
    List<Term> regrouping = new ArrayList<>();
    // Tails that lead to the goal come last, so that a match goes on for as long as it can.
    List<Key> members = new ArrayList<>(cycle);
    members.remove(goal);
    members.add(goal);
    int goalBases = 0;
    for (Key member : members) {
      Term jump = new Term.Goto(states.getOrDefault(member, 0), 0, false);
      Operators operators = new Operators(rules.rule(member), member);
      List<Term> alternatives = rules.alternatives(member);
      for (int i = 0; i < alternatives.size(); i++) {
        Term base = Terms.seq(corners.base(alternatives.get(i)), jump);
        branches.get(0).add(member.equals(goal) ? goalBases++ : branches.get(0).size(), base);
        boolean infix = groupsLeft && operators.isInfix(alternatives.get(i));
        for (Key left : LeftCorners.of(alternatives.get(i), rules.empty())) {
          if (cycle.contains(left)) {
            // Lowered again, so that no two copies share a mark.
            Term copy = rules.alternative(member, i);
            copy = infix ? Operators.withOperand(copy, member.as(Key.Use.LAZY, 0)) : copy;
            boolean leftOver = infix && key.use() == Key.Use.LAZY && member.equals(goal);
            (leftOver ? regrouping : branches.get(states.getOrDefault(left, 0)))
                .add(Terms.seq(corners.tail(copy, left), jump));
          }
        }
      }
    }
    List<Term> loop = new ArrayList<>();
    for (int state = 0; state < branches.size(); state++) {
      loop.add(
          state == states.getOrDefault(goal, 0)
              ? state(
                  branches.get(state),
                  Terms.EMPTY,
                  Terms.seq(Signal.REGROUP, merging.choice(regrouping)))
              : merging.choice(branches.get(state)));
    }
    return new Term.Loop(loop);
  }

  /** A state that prefers its tails to the ways out. */
  private Term state(List<Term> tails, Term... last) {
    List<Term> branches = new ArrayList<>(Terms.branches(merging.choice(tails)));
    branches.addAll(List.of(last));
    return Terms.choice(branches);
  }
}
