package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.LoweredRules;
import dev.naur.grammar.internal.rewrite.lowering.PrefixMerging;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Makes a rule with levels a {@link Term.Levels}: a base, then any tails.
 *
 * <pre>
 * e ::= e '+' e %left 1 | 'x'    becomes    levels('x' . ->1; (@1 LEFT '+' e/2 . ->1&lt;2 | @0))
 * </pre>
 */
public final class PrecedenceRewrite {
  private static final Term TO_LOOSER = new Term.Goto(2);

  /**
   * Ends an operator that {@code %above} leaves out. It goes only after merging, as the
   * alternatives on either side of it must not become neighbours.
   */
  private static final Term LEFT_OUT = new Term.Goto(-1);

  private final LoweredRules rules;
  private final Term bases;
  private final List<Term> tails;

  public PrecedenceRewrite(LoweredRules rules, ProductionId self) {
    this.rules = rules;
    Rule rule = rules.rule(self);
    OperatorRanks operators = new OperatorRanks(rule);
    LeftCorners corners = new LeftCorners(rules.nullable(), Set.of(self));
    List<Term> allBases = new ArrayList<>();
    List<Term> allTails = new ArrayList<>();
    List<Term> alternatives = rules.alternatives(self);
    AboveRewrite above = new AboveRewrite(rule, self, operators, alternatives);
    // They come first, as a left-recursive rule prefers to take more.
    List<Term> restricted = new ArrayList<>();
    int lowest = Integer.MAX_VALUE;
    int infixes = 0;
    for (int i = 0; i < alternatives.size(); i++) {
      Level level = rule.alternatives().get(i).level();
      if (level == null) {
        allBases.add(Terms.seq(alternatives.get(i), OperatorRanks.TO_TAILS));
        continue;
      }
      Term ranked = operators.apply(alternatives.get(i), level, above);
      if (!above.keeps(level)) {
        ranked = Terms.seq(Terms.withoutJumps(ranked), LEFT_OUT);
      }
      if (above.isBase(ranked, level)) {
        restricted.add(pruned(above.base(ranked, level)));
        continue;
      }
      Term operator = above.withPlainLeft(ranked);
      Term tail = corners.tail(operator, self);
      allBases.add(corners.base(operator));
      if (!Terms.fails(tail)) {
        int rank = operators.rank(level);
        // ANTLR prefers all infix operators to all postfix ones: e '+' e to an earlier e '+' N.
        boolean goesFirst = rules.coded() != null && level.kind() != Level.Kind.PREC;
        allTails.add(goesFirst ? infixes++ : allTails.size(), Terms.seq(new Term.Rank(rank), tail));
        lowest = above.keeps(level) ? Math.min(lowest, rank) : lowest;
      }
    }
    PrefixMerging merging = new PrefixMerging(rules, new SharedOperands(rules.ids(), lowest)::join);
    restricted.addAll(Terms.branches(pruned(merging.choice(allBases))));
    this.bases = Terms.choice(restricted);
    this.tails =
        merging.operators(allTails).stream()
            .map(PrecedenceRewrite::pruned)
            .filter(tail -> !Terms.fails(tail))
            .toList();
  }

  private static Term pruned(Term term) {
    if (term instanceof Term.Choice choice) {
      return Terms.choice(choice.branches().stream().map(PrecedenceRewrite::pruned).toList());
    }
    return term.equals(LEFT_OUT)
        ? Terms.FAIL
        : term instanceof Term.Seq ? term.map(PrecedenceRewrite::pruned) : term;
  }

  /** The loop for the rule, or for its {@link ProductionId.Use#LOOSER} readings. */
  public Term loop(ProductionId key) {
    List<Term> branches = new ArrayList<>(tails);
    branches.add(OperatorRanks.END);
    Term any = Terms.choice(branches);
    if (key.use() != ProductionId.Use.LOOSER) {
      return new Term.Levels(bases, any);
    }
    // An operand, one of the tails that it does not take, and then any tails.
    Term operand = rules.passing(new Term.Call(key.whole(), false, true, key.number()));
    List<Term> looser =
        tails.stream().filter(tail -> Branch.of(tail).rank() < key.number()).toList();
    return new Term.Cycle(List.of(Terms.seq(operand, TO_LOOSER), any, Terms.choice(looser)));
  }
}
