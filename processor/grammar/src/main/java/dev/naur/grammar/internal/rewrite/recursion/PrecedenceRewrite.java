package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.LoweredRules;
import dev.naur.grammar.internal.rewrite.PrefixMerging;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The loops of a rule with levels: a base, then any tails of the ranks that are allowed. The rule
 * and its operands take them from one merge, and so agree on which alternatives are neighbours.
 */
public final class PrecedenceRewrite {
  private static final Term TO_LOOSER = new Term.Goto(2);

  private final LoweredRules rules;
  private final Term bases;
  private final List<Term> tails;

  public PrecedenceRewrite(LoweredRules rules, ProductionId self) {
    this.rules = rules;
    Rule rule = rules.rule(self);
    OperatorRanks operators = new OperatorRanks(rule, self);
    LeftCorners corners = new LeftCorners(rules.empty(), Set.of(self));
    List<Term> allBases = new ArrayList<>();
    List<Term> allTails = new ArrayList<>();
    List<Term> alternatives = rules.alternatives(self);
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < alternatives.size(); i++) {
      Level level = rule.alternatives().get(i).level();
      if (level == null) {
        allBases.add(Terms.seq(alternatives.get(i), OperatorRanks.TO_TAILS));
        continue;
      }
      Term operator = operators.apply(alternatives.get(i), level);
      Term tail = corners.tail(operator, self);
      allBases.add(corners.base(operator));
      if (!Terms.fails(tail)) {
        int rank = operators.rank(level);
        allTails.add(Terms.seq(new Term.Rank(rank), tail));
        lowest = Math.min(lowest, rank);
      }
    }
    PrefixMerging merging = new PrefixMerging(rules.ids());
    SharedOperands operands = new SharedOperands(rules.ids(), lowest);
    this.bases = operands.join(merging.choice(allBases));
    this.tails = Terms.branches(operands.join(merging.choice(allTails)));
  }

  /** The loop for the rule or one of its operands. */
  public Term loop(ProductionId key) {
    List<Term> tighter = new ArrayList<>();
    List<Term> looser = new ArrayList<>();
    for (Term tail : tails) {
      (((Term.Rank) Terms.first(tail)).rank() < key.number() ? looser : tighter).add(tail);
    }
    if (key.use() == ProductionId.Use.LOOSER) {
      return withOneOf(looser, key.as(ProductionId.Use.OPERAND, key.number()));
    }
    Term stop = key.use() == ProductionId.Use.RULE ? OperatorRanks.END : Terms.EMPTY;
    return new Term.Loop(List.of(bases, orStop(tighter, stop)));
  }

  /** An operand, one of the tails that it does not take, and then any tails. */
  private Term withOneOf(List<Term> looser, ProductionId operand) {
    Term first = Terms.seq(rules.passing(new Term.Call(operand, false, true)), TO_LOOSER);
    return new Term.Loop(List.of(first, orStop(tails, OperatorRanks.END), Terms.choice(looser)));
  }

  private static Term orStop(List<Term> tails, Term stop) {
    List<Term> branches = new ArrayList<>(tails);
    branches.add(stop);
    return Terms.choice(branches);
  }
}
