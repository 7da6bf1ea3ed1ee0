package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns recursion at either end into a repetition, for a production that makes nothing. The
 * readings and their order stay the same, and a repetition has tighter loops.
 */
final class RecursionToRepeat {
  /** A larger beginning is not written twice. */
  private static final int MAX_COPIED = 8;

  private final ProductionId key;
  private final FirstFollow flow;

  RecursionToRepeat(ProductionId key, FirstFollow flow) {
    this.key = key;
    this.flow = flow;
  }

  /** The body with a repetition, or as it is if it has none of the forms. */
  Term rewrite(Term body) {
    Term rewritten =
        body instanceof Term.Loop loop
            ? left(loop)
            : body instanceof Term.Choice choice ? right(choice) : optionallyRight(body);
    return rewritten != null ? rewritten : body;
  }

  /** {@code a ::= a x | y} is {@code y x*}. */
  private @Nullable Term left(Term.Loop loop) {
    if (loop.states().size() != 2
        || Terms.any(
            loop, t -> t instanceof Term.Rank || (t instanceof Term.Goto g && g.ceiling() != 0))
        || key.use() != ProductionId.Use.RULE) {
      return null;
    }
    Term tails = withoutWayOut(loop.states().get(1));
    return tails == null
        ? null
        : many(Terms.withoutJumps(loop.states().get(0)), Terms.withoutJumps(tails), Terms.EMPTY);
  }

  /** {@code a ::= x a | y} is {@code x* y}. */
  private @Nullable Term right(Term.Choice choice) {
    List<Term> branches = choice.branches();
    List<Term> rounds = new ArrayList<>();
    for (Term branch : branches) {
      Term round = beforeSelf(branch);
      if (round == null) {
        break;
      }
      rounds.add(round);
    }
    Term last = Terms.choice(branches.subList(rounds.size(), branches.size()));
    return rounds.isEmpty() ? null : many(Terms.EMPTY, Simplifier.choice(rounds), last);
  }

  /** {@code a ::= x (s a)?} is {@code x (s x)*}. */
  private @Nullable Term optionallyRight(Term body) {
    List<Term> items = Terms.items(body);
    if (items.size() < 2) {
      return null;
    }
    Term first = Terms.seq(items.subList(0, items.size() - 1));
    Term last = items.get(items.size() - 1);
    Term more =
        last instanceof Term.Repeat option && option.min() == 0 && option.max() == 1
            ? option.item()
            : withoutWayOut(last);
    Term separator = more == null ? null : beforeSelf(more);
    return separator == null || Terms.size(first) > MAX_COPIED || mayBeEmpty(first)
        ? null
        : many(first, Terms.seq(separator, first), Terms.EMPTY);
  }

  /** The other branches of a choice whose last one is empty. */
  private static @Nullable Term withoutWayOut(Term term) {
    List<Term> branches = Terms.branches(term);
    return branches.size() > 1 && Terms.items(branches.get(branches.size() - 1)).isEmpty()
        ? Terms.choice(branches.subList(0, branches.size() - 1))
        : null;
  }

  /** The other items of a sequence that ends with the production itself. */
  private @Nullable Term beforeSelf(Term term) {
    List<Term> items = Terms.items(term);
    int last = items.size() - 1;
    return last >= 0
            && items.get(last) instanceof Term.Call call
            && TailCalls.continuesList(call, key)
        ? Terms.seq(items.subList(0, last))
        : null;
  }

  private @Nullable Term many(Term before, Term item, Term after) {
    return mayBeEmpty(item)
        ? null
        : Terms.seq(before, new Term.Repeat(item, Terms.EMPTY, 0, Term.UNBOUNDED), after);
  }

  private boolean mayBeEmpty(Term term) {
    return flow.body(key, term).first(term).nullable();
  }
}
