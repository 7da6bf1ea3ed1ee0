package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Term.Signal;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.Nullability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Splits an alternative by what it begins with. Its base is the readings that begin with no rule of
 * a left-recursive cycle. Its tail for such a rule is those that begin with it, with {@link
 * Signal#LEFT} in its place. Each reading is in exactly one of these.
 */
public final class LeftCorners {
  private final Nullability empty;
  private final Set<ProductionId> cycle;

  public LeftCorners(Nullability empty, Set<ProductionId> cycle) {
    this.empty = empty;
    this.cycle = cycle;
  }

  /** The productions that a term may call before it has read anything, outside tests. */
  public static Set<ProductionId> of(Term term, Nullability empty) {
    Set<ProductionId> keys = new LinkedHashSet<>();
    collect(term, empty, keys);
    return keys;
  }

  private static void collect(Term term, Nullability empty, Set<ProductionId> keys) {
    if (term instanceof Term.Call call) {
      keys.add(call.target());
    } else if (term instanceof Term.Seq || term instanceof Term.Repeat) {
      for (Term part : term.parts()) {
        collect(part, empty, keys);
        if (!empty.of(part)) {
          break;
        }
      }
    } else if (term instanceof Term.Choice
        || term instanceof Term.Mark
        || Terms.is(term, Effect.NON_EMPTY)) {
      term.parts().forEach(part -> collect(part, empty, keys));
    }
  }

  private boolean recurses(Term term) {
    return !Collections.disjoint(cycle, of(term, empty));
  }

  Term base(Term term) {
    if (!recurses(term)) {
      return term;
    } else if (term instanceof Term.Call) {
      return Terms.FAIL;
    } else if (term instanceof Term.Seq seq) {
      Term head = seq.items().get(0);
      Term rest = Terms.rest(seq);
      if (!hides(head, rest)) {
        return Terms.seq(base(head), rest);
      }
      Term reading = inside(new Term.Wrap(Effect.NON_EMPTY, head), this::base);
      return Terms.choice(
          List.of(Terms.seq(reading, rest), Terms.seq(emptyAtStart(head), base(rest))));
    }
    return isWrapper(term) || term instanceof Term.Choice
        ? inside(term, this::base)
        : base(unroll((Term.Repeat) term));
  }

  Term tail(Term term, ProductionId left) {
    if (!of(term, empty).contains(left)) {
      return Terms.FAIL;
    } else if (term instanceof Term.Call) {
      return Signal.LEFT;
    } else if (term instanceof Term.Seq seq) {
      Term head = seq.items().get(0);
      Term rest = Terms.rest(seq);
      if (!hides(head, rest)) {
        return Terms.seq(tail(head, left), rest);
      }
      return Terms.choice(
          List.of(
              Terms.seq(tail(head, left), Signal.ADVANCED, rest),
              Terms.seq(emptyAtStart(head), tail(rest, left))));
    } else if (term instanceof Term.Wrap nonEmpty) {
      return Terms.seq(tail(nonEmpty.item(), left), Signal.ADVANCED);
    }
    return isWrapper(term) || term instanceof Term.Choice
        ? inside(term, part -> tail(part, left))
        : tail(unroll((Term.Repeat) term), left);
  }

  /** The readings that match nothing, and perhaps others, with no call into the cycle. */
  public Term empty(Term term) {
    if (!empty.of(term)) {
      return Terms.FAIL;
    } else if (!recurses(term)) {
      return term;
    } else if (term instanceof Term.Call call) {
      return new Term.Call(call.key().as(ProductionId.Use.EMPTY, 0), call.silent(), false);
    } else if (term instanceof Term.Repeat r) {
      Term separator = r.min() > 1 ? empty(r.separator()) : Terms.EMPTY;
      return r.min() == 0
          ? Terms.EMPTY
          : new Term.Repeat(empty(r.item()), separator, r.min(), r.min());
    }
    return term instanceof Term.Choice ? inside(term, this::empty) : term.map(this::empty);
  }

  private Term emptyAtStart(Term head) {
    return new Term.Wrap(Effect.AT_START, empty(head));
  }

  /** Whether recursion hides behind something that may be empty. */
  private boolean hides(Term head, Term rest) {
    return empty.of(head) && recurses(rest);
  }

  private static boolean isWrapper(Term term) {
    return term instanceof Term.Mark
        || term instanceof Term.Wrap
        || (term instanceof Term.Repeat r && r.min() == 1 && r.max() == 1);
  }

  /** Changes each branch of a choice, or the item of a wrapper, and drops what cannot match. */
  private static Term inside(Term term, UnaryOperator<Term> change) {
    if (term instanceof Term.Choice choice) {
      return Terms.choice(choice.branches().stream().map(change).toList());
    }
    List<Term> parts = new ArrayList<>(term.parts());
    parts.set(0, change.apply(parts.get(0)));
    if (term instanceof Term.Repeat) {
      parts.set(1, Terms.EMPTY);
    }
    return Terms.fails(parts.get(0)) ? Terms.FAIL : term.with(parts);
  }

  /** The same repetition with its first iteration apart. */
  private Term unroll(Term.Repeat r) {
    if (r.min() == 0) {
      boolean separated = !r.separator().equals(Terms.EMPTY);
      Term some =
          separated
              ? nonEmpty(new Term.Repeat(r.item(), r.separator(), 1, r.max()))
              : Terms.seq(new Term.Repeat(nonEmpty(r.item()), Terms.EMPTY, 1, 1), further(r));
      return Terms.choice(List.of(some, Terms.EMPTY));
    }
    return Terms.seq(new Term.Repeat(r.item(), Terms.EMPTY, 1, 1), further(r));
  }

  private static Term further(Term.Repeat r) {
    int max = r.max() == Term.UNBOUNDED ? r.max() : r.max() - 1;
    Term item = Terms.seq(r.separator(), r.item());
    return max == 0
        ? Terms.EMPTY
        : new Term.Repeat(item, Terms.EMPTY, Math.max(r.min() - 1, 0), max);
  }

  private Term nonEmpty(Term term) {
    return empty.of(term) ? new Term.Wrap(Effect.NON_EMPTY, term) : term;
  }
}
