package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.Restriction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code %above}. The restricted rule is a production of its own, without the low
 * operators, whose operands at either end are restricted too.
 *
 * <p>A loop does not know which operators its left operand holds. So an operator whose left operand
 * is more restricted than its rule is a base, which reads that operand itself.
 *
 * <pre>
 * e %above(2, e) %left 2         becomes the tail    &#64;2 LEFT e_above2/3 . ->1&lt;3
 * %above(1, e) '!' %prec 1       becomes the base    e_above1/1 &#64;1 '!' . ->1
 * </pre>
 */
final class AboveRewrite {
  private final ProductionId self;
  private final Restriction own;
  private final OperatorRanks ranks;
  private int lowestPostfix = Integer.MAX_VALUE;
  private boolean hasRestrictedBase;
  private boolean hasRestrictedEnd;

  /** Takes the rule's alternatives as they were lowered. */
  AboveRewrite(Rule rule, ProductionId self, OperatorRanks ranks, List<Term> alternatives) {
    this.self = self;
    this.own = Restriction.of(self);
    this.ranks = ranks;
    for (int i = 0; i < alternatives.size(); i++) {
      Level level = rule.alternatives().get(i).level();
      if (level != null && keeps(level) && operand(Branch.of(alternatives.get(i)).last()) == null) {
        lowestPostfix = Math.min(lowestPostfix, ranks.rank(level));
      }
    }
    for (int i = 0; i < alternatives.size(); i++) {
      Level level = rule.alternatives().get(i).level();
      if (level != null && keeps(level)) {
        hasRestrictedBase |= isBase(alternatives.get(i), level);
        hasRestrictedEnd |= excluded(Branch.of(alternatives.get(i)).last()) > 0;
      }
    }
  }

  boolean keeps(Level level) {
    return ranks.rank(level) > own.excluded();
  }

  /** Whether an operand may leave untaken an operator that the ceiling after it bars. */
  boolean leavesOperators() {
    return hasRestrictedEnd || hasRestrictedBase || own.excluded() > 0;
  }

  /** The production for the right operand of an alternative, or null if it has none. */
  @Nullable ProductionId rightOperand(Term alternative, int floor) {
    Term last = Branch.of(alternative).last();
    return operand(last) == null ? null : restricted(excluded(last), floor);
  }

  /** The operator with its left operand, if it has one, as a call of this production. */
  Term withPlainLeft(Term operator) {
    Term first = Terms.first(operator);
    return operand(first) == null
        ? operator
        : Terms.seq(OperatorRanks.calling(first, self, 0), Terms.rest(operator));
  }

  /**
   * The ceilings keep out a looser operator that ends with an operand, so only the others matter.
   */
  boolean isBase(Term operator, Level level) {
    int excluded = excluded(Terms.first(operator));
    return excluded > own.excluded()
        && (ranks.rank(level) <= excluded || lowestPostfix <= excluded);
  }

  /** An operator for which {@link #isBase} holds. */
  Term base(Term operator, Level level) {
    int rank = ranks.rank(level);
    int floor = Math.max(own.floor(), 1);
    Term first = Terms.first(operator);
    Term left = OperatorRanks.calling(first, restricted(excluded(first), floor), floor);
    return rank < floor ? Terms.FAIL : Terms.seq(left, new Term.Rank(rank), Terms.rest(operator));
  }

  private ProductionId restricted(int excluded, int floor) {
    return new Restriction(
            Math.max(excluded, own.excluded()), hasRestrictedBase && floor > 1 ? floor : 0)
        .applyTo(self);
  }

  private int excluded(Term item) {
    ProductionId operand = operand(item);
    return operand == null ? 0 : Restriction.of(operand).excluded();
  }

  /** What an item calls, if that is this rule under any restriction. */
  private @Nullable ProductionId operand(Term item) {
    Term.Call call = Terms.plainCall(item);
    return call != null && own.applyTo(call.key()).equals(self) ? call.key() : null;
  }
}
