package dev.naur.processor.plan;

import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.lookahead.CallDepths;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.Slots;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a body to be compiled for one output. It drops what that output has no use for, and what
 * only errors need: small rules are inlined, and single characters joined into classes.
 */
final class Simplifier {
  private static final int MAX_INLINED = 10;

  private final NormalForm form;
  private final FirstFollow flow;
  private final Map<ProductionId, Term> inlined = new HashMap<>();

  Simplifier(NormalForm form, FirstFollow flow, CallDepths depths) {
    this.form = form;
    this.flow = flow;
    for (ProductionId key : depths.calleesFirst()) {
      Production p = form.get(key);
      if (!depths.isUnbounded(key)
          && p.leaf() == null
          && !(p.body() instanceof Term.Loop)
          && !Slots.areUsedIn(p.body())) {
        Term body = simplify(p.body(), Output.NOTHING);
        if (Terms.size(body) <= MAX_INLINED) {
          inlined.put(key, body);
        }
      }
    }
  }

  /** What a call makes, in a caller with this output. */
  Output outputOf(Term.Call call, Output caller) {
    Production callee = form.get(call.key());
    boolean makes = caller == Output.VALUE ? callee.valued() : callee.leaf() == null;
    return makes && !call.silent() ? caller : Output.NOTHING;
  }

  Term body(ProductionId key, Output output) {
    Term body = simplify(form.get(key).body(), output);
    if (Slots.areUsedIn(body)) {
      return recallsAsLookaheads(body, new Slots(body));
    }
    return output == Output.NOTHING ? new RecursionToRepeat(key, flow).rewrite(body) : body;
  }

  /** Where a slot holds one char, {@code . - $q} is {@code !$q .}, which needs no automaton. */
  private static Term recallsAsLookaheads(Term term, Slots slots) {
    if (term instanceof Term.Except except
        && except.excluded() instanceof Term.Recall recall
        && oneChar(except.item()) != null
        && slots.sources(recall.slot()).stream().allMatch(item -> oneChar(item) != null)) {
      return Terms.seq(new Term.Look(recall, true, ProductionId.NO_SKIP, false), except.item());
    }
    return term.map(part -> recallsAsLookaheads(part, slots));
  }

  private Term simplify(Term term, Output output) {
    if (term instanceof Term.Mark mark && output != Output.VALUE) {
      return simplify(mark.item(), output);
    } else if (term instanceof Term.BranchTaken && output != Output.VALUE) {
      return Terms.EMPTY;
    } else if ((term instanceof Term.Reduce || term == Term.Signal.LEFT)
        && output == Output.NOTHING) {
      return Terms.EMPTY;
    } else if (term == Term.Signal.REGROUP) {
      return Terms.FAIL;
    } else if (term instanceof Term.Call call) {
      Term body = outputOf(call, output) == Output.NOTHING ? inlined.get(call.key()) : null;
      return body == null ? call : output == Output.NOTHING ? body : silenced(body);
    } else if (Terms.is(term, Effect.CONTESTED)
        && flow.contestants().rivals(term.parts().get(0)).isEmpty()) {
      return simplify(term.parts().get(0), output);
    } else if (term instanceof Term.Look) {
      return term.map(part -> simplify(part, Output.NOTHING));
    } else if (term instanceof Term.Except except) {
      return except(simplify(except.item(), output), simplify(except.excluded(), Output.NOTHING));
    }
    Term simple = term.map(part -> simplify(part, output));
    if (simple instanceof Term.Choice choice) {
      return choice(choice.branches());
    } else if (simple instanceof Term.Longest longest && oneChar(longest.item()) != null) {
      return longest.item();
    }
    return simple instanceof Term.Repeat repeat ? repeat(repeat) : simple;
  }

  static Term silenced(Term term) {
    return term instanceof Term.Call call ? call.withSilent(true) : term.map(Simplifier::silenced);
  }

  private static Term except(Term item, Term excluded) {
    CodePointSet a = oneChar(item);
    CodePointSet b = oneChar(excluded);
    return a != null && b != null
        ? new Term.Chars(a.minus(b), "")
        : new Term.Except(item, excluded);
  }

  /** A choice in which neighbours of one char each are one class. */
  static Term choice(List<Term> branches) {
    List<Term> joined = new ArrayList<>();
    for (Term branch : branches) {
      for (Term next : Terms.branches(branch)) {
        Term both = joined.isEmpty() ? null : join(joined.get(joined.size() - 1), next);
        if (both != null) {
          joined.set(joined.size() - 1, both);
        } else {
          joined.add(next);
        }
      }
    }
    return Terms.choice(joined);
  }

  private static @Nullable Term join(Term first, Term second) {
    if (Terms.is(first, Effect.SKIP)
        && Terms.is(second, Effect.SKIP)
        && Terms.skipOf(first) == Terms.skipOf(second)) {
      Term both = join(first.parts().get(0), second.parts().get(0));
      return both == null ? null : first.with(List.of(both));
    }
    CodePointSet a = oneChar(first);
    CodePointSet b = oneChar(second);
    return a != null && b != null ? new Term.Chars(a.union(b), "") : null;
  }

  /** The code points of a term that matches just one. */
  static @Nullable CodePointSet oneChar(Term term) {
    if (term instanceof Term.Literal literal
        && !literal.keyword()
        && literal.text().codePointCount(0, literal.text().length()) == 1) {
      CodePointSet spellings = Spelling.of(literal).get(0);
      return spellings.intersects(Spelling.SURROGATES) ? null : spellings;
    }
    return term instanceof Term.Chars chars ? chars.set() : null;
  }

  /** Takes the separator out: the first item stands alone, and the others loop. */
  private static Term repeat(Term.Repeat r) {
    if (r.separator().equals(Terms.EMPTY)) {
      return r;
    } else if (Terms.size(r) > MethodPlanner.MAX_SIZE) {
      // Nested lists would double at each level. This one is too large to be compiled anyway.
      return r;
    }
    Term some =
        Terms.seq(
            new Term.Repeat(r.item(), Terms.EMPTY, 1, 1),
            new Term.Repeat(
                Terms.seq(r.separator(), r.item()),
                Terms.EMPTY,
                Math.max(r.min() - 1, 0),
                r.max()));
    return r.min() == 0 ? new Term.Repeat(some, Terms.EMPTY, 0, 1) : some;
  }
}
