package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.Likeness;
import dev.naur.grammar.internal.rewrite.MarkNumbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins a right operand with the enclosed one of a neighbour, as in an {@code if} without and with
 * an {@code else}. The enclosed one may also hold looser operators, so its readings are split:
 *
 * <pre>
 * operand | e 'else' …    becomes    operand ('else' … | "") | looser 'else' …
 * </pre>
 *
 * The looser readings come last. In {@code if a then b; if c then d else e} they would otherwise
 * give the {@code else} to the first {@code if}.
 */
final class SharedOperands {
  /** What follows is written twice, so forms that each extend the last would double without end. */
  private static final int MAX_COPIED = 400;

  private final MarkNumbers ids;
  private final int lowestTail;

  /** Takes the lowest rank among the rule's infix and postfix operators. */
  SharedOperands(MarkNumbers ids, int lowestTail) {
    this.ids = ids;
    this.lowestTail = lowestTail;
  }

  /** Takes merged alternatives, in which such an operand stands right before the enclosed one. */
  Term join(Term merged) {
    if (merged instanceof Term.Seq) {
      return merged.map(this::join);
    } else if (!(merged instanceof Term.Choice)) {
      return merged;
    }
    List<Term> branches = new ArrayList<>();
    for (Term part : merged.parts()) {
      Term branch = join(part);
      int last = branches.size() - 1;
      if (last >= 0 && canJoin(branches.get(last), branch)) {
        branches.addAll(joined(branches.remove(last), branch));
      } else {
        branches.add(branch);
      }
    }
    return Terms.choice(branches);
  }

  private static boolean canJoin(Term shorter, Term longer) {
    ProductionId operand = OperatorRanks.callee(Terms.first(shorter));
    return operand != null
        && operand.use() == ProductionId.Use.OPERAND
        && Likeness.WRITTEN.holds(Terms.first(shorter), Terms.first(longer))
        && Terms.size(longer) <= MAX_COPIED;
  }

  private List<Term> joined(Term shorter, Term longer) {
    Term operand = Terms.first(shorter);
    ids.share(operand, Terms.first(longer));
    Term enclosing = Terms.rest(longer);
    Term parting =
        Terms.choice(List.of(Terms.seq(OperatorRanks.END, enclosing), Terms.rest(shorter)));
    Term both = Terms.seq(operand, parting);
    Term.Call call = Terms.all(operand, Term.Call.class).get(0);
    if (call.floor() <= lowestTail) {
      return List.of(both);
    }
    Term looser =
        OperatorRanks.calling(operand, call.key().as(ProductionId.Use.LOOSER, call.floor()), 0);
    return List.of(both, Terms.seq(looser, enclosing));
  }
}
