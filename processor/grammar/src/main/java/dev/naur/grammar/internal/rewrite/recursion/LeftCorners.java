package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Term.Signal;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.Nullability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Splits an alternative by what it begins with. Its base is the readings that begin with no rule of
 * a left-recursive cycle. Its tail for such a rule is those that begin with it, with {@link
 * Signal#LEFT} in its place. Each reading is in exactly one of these. In the cycle of {@code s}:
 *
 * <pre>
 * alternative      base                     tail
 * s 'a'            none                     LEFT 'a'
 * (s | 'b') 'c'    'b' 'c'                  LEFT 'c'
 * 'a'? s 'b'       non_empty('a'?) s 'b'    at_start('a'?) LEFT 'b'
 * </pre>
 */
public final class LeftCorners {
  private final Nullability nullable;
  private final Set<ProductionId> cycle;

  public LeftCorners(Nullability nullable, Set<ProductionId> cycle) {
    this.nullable = nullable;
    this.cycle = cycle;
  }

  /** The productions that a term may call before it has read anything, outside tests. */
  public static Set<ProductionId> of(Term term, Nullability nullable) {
    Set<ProductionId> keys = new LinkedHashSet<>();
    collect(term, nullable, keys);
    return keys;
  }

  private static void collect(Term term, Nullability nullable, Set<ProductionId> keys) {
    if (term instanceof Term.Call call) {
      keys.add(call.target());
    } else if (term instanceof Term.Seq || term instanceof Term.Repeat) {
      for (Term part : term.parts()) {
        collect(part, nullable, keys);
        if (!nullable.of(part)) {
          break;
        }
      }
    } else if (term instanceof Term.Choice
        || term instanceof Term.Mark
        || Terms.is(term, Effect.NON_EMPTY)) {
      term.parts().forEach(part -> collect(part, nullable, keys));
    }
  }

  private boolean recurses(Term term) {
    return !Collections.disjoint(cycle, of(term, nullable));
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
    if (!of(term, nullable).contains(left)) {
      return Terms.FAIL;
    } else if (term instanceof Term.Call) {
      return Signal.LEFT;
    } else if (term instanceof Term.Seq seq) {
      Term head = seq.items().get(0);
      Term rest = Terms.rest(seq);
      if (!hides(head, rest)) {
        return Terms.seq(tail(head, left), rest);
      }
      // In s ::= s s 'x' | "" an empty left operand would be in both branches, but for ADVANCED.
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
    if (!nullable.of(term)) {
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
    return nullable.of(head) && recurses(rest);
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
    return nullable.of(term) ? new Term.Wrap(Effect.NON_EMPTY, term) : term;
  }
}
