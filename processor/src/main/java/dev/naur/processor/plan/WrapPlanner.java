package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;

/** Plans an item with an effect: skipping, glue, the contest, or remembering its text. */
final class WrapPlanner {
  private final TermPlanner here;
  private final Known known;
  private final Term.Wrap wrap;
  private final Term item;
  private final int skip;

  WrapPlanner(TermPlanner here, Term.Wrap wrap) {
    this.here = here;
    this.known = here.known;
    this.wrap = wrap;
    this.item = wrap.item();
    this.skip = here.facts.flow.skipOf(wrap);
  }

  Step plan() {
    return switch (wrap.effect()) {
      case SKIP -> Step.of(known.skip(skip), inside(item));
      case SKIP_IF_READ, SKIP_FIRST -> skipIfRead();
      case GLUE -> glue(true);
      case CONTESTED -> contested();
      case REMEMBER -> new Step.Remember(wrap.number(), inside(item));
      case NON_EMPTY, AT_START -> throw TermPlanner.notCompiled(wrap);
    };
  }

  private Step inside(Term term) {
    return here.plan(term, here.body.follows(wrap, here.follow).get(0), known);
  }

  private Step skipIfRead() {
    Step skipping = known.skip(skip);
    boolean yields = wrap.effect() == Term.Effect.SKIP_FIRST;
    if (!here.body.first(item).nullable() || skip == ProductionId.NO_SKIP) {
      return Step.of(skipping, yields ? glue(false) : inside(item));
    } else if (yields) {
      return new Step.SkipIfRead(skipping, glue(false), null, mayLeaveTrace(item));
    }

    // The node of an empty token stands before the skipped text, so it is made afterwards.
    Term use = Terms.is(item, Term.Effect.CONTESTED) ? item.parts().get(0) : item;
    String leaf = here.leaf(use);
    boolean isToken =
        use instanceof Term.Call call && here.facts.form.get(call.key()).leaf() != null;
    Step matched = inside(leaf == null ? item : Simplifier.silenced(item));
    return here.moving(
        new Step.SkipIfRead(skipping, matched, leaf, !isToken && mayLeaveTrace(item)));
  }

  /** Whether a reading that matches nothing may make a node, a value or a span. */
  private boolean mayLeaveTrace(Term term) {
    if (here.output == Output.NOTHING
        || !here.body.first(term).nullable()
        || term instanceof Term.Look
        || (term instanceof Term.Repeat repeat && repeat.min() == 0)) {
      return false;
    }
    return (term instanceof Term.Call call && !call.silent())
        || term instanceof Term.Reduce
        || (term instanceof Term.Mark mark && here.method.captures.needsSpan(mark.id()))
        || term.parts().stream().anyMatch(this::mayLeaveTrace);
  }

  private Step glue(boolean endsContest) {
    known.skipped = Skipped.ALL;
    return here.moving(Step.of(here.declare(item), new Step.Glue(inside(item), endsContest)));
  }

  private Step contested() {
    if (known.isUnbeaten(item)) {
      return inside(item);
    }
    Rivals rivals = here.facts.flow.contestants().rivals(item);
    return new Step.Contested(
        inside(item), rivals, here.body.mayBeGlued(), here.body.first(item).nullable());
  }
}
