package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.MarkNumbers;
import java.util.List;
import java.util.Objects;

/**
 * Joins a right operand with the enclosed one of a neighbour, as in an {@code if} without and with
 * an {@code else}. The enclosed one may also hold looser operators, so its readings are split:
 *
 * <pre>
 * e/2 . | e 'else' …    becomes    e/2 (@0 'else' … | .) | e_looser2 'else' …
 * </pre>
 *
 * The looser readings come last. In {@code if a then b; if c then d else e} they would otherwise
 * give the {@code else} to the first {@code if}.
 */
final class SharedOperands {
  /**
   * What follows the operand is written twice, so {@code '!' e | '!' e '!' e | '!' e '!' e '!' e |
   * …} would double with each form.
   */
  private static final int MAX_COPIED = 400;

  private final MarkNumbers ids;
  private final int lowestTail;

  /** Takes the lowest rank among the rule's infix and postfix operators. */
  SharedOperands(MarkNumbers ids, int lowestTail) {
    this.ids = ids;
    this.lowestTail = lowestTail;
  }

  /** The choice of a branch that is only a right operand, and one that begins with the same. */
  Term join(Term shorter, Term longer) {
    Term operand = Terms.first(shorter);
    Term.Call call = Objects.requireNonNull(Terms.plainCall(operand));
    if (Terms.size(longer) > MAX_COPIED) {
      return Terms.choice(List.of(shorter, longer));
    }
    ids.share(operand, Terms.first(longer));
    Term enclosing = Terms.rest(longer);
    Term parting =
        Terms.choice(List.of(Terms.seq(OperatorRanks.END, enclosing), Terms.rest(shorter)));
    Term both = Terms.seq(operand, parting);
    if (call.floor() <= lowestTail) {
      return both;
    }
    Term looser =
        OperatorRanks.calling(operand, call.key().as(ProductionId.Use.LOOSER, call.floor()), 0);
    return Terms.choice(List.of(both, Terms.seq(looser, enclosing)));
  }
}
