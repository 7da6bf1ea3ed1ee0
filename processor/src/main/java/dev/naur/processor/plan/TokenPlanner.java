package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import java.util.List;

/** Plans the terms that ask about all readings of their item: lookahead, token and difference. */
final class TokenPlanner {
  private final TermPlanner here;
  private final TermLookahead body;
  private final Known known;

  TokenPlanner(TermPlanner here) {
    this.here = here;
    this.body = here.body;
    this.known = here.known;
  }

  Step look(Term.Look look) {
    boolean skips = Terms.is(look.item(), Term.Effect.SKIP);
    int skip = skips ? here.facts.flow.skipOf((Term.Wrap) look.item()) : ProductionId.NO_SKIP;
    Term lexeme = skips ? look.item().parts().get(0) : look.item();
    CodePointSet one = Simplifier.oneChar(lexeme);
    if (one != null || lexeme instanceof Term.Literal) {
      return new Step.Peek(
          one != null ? new Term.Chars(one, "") : lexeme,
          known.skipped.remaining(skip),
          look.negated());
    }
    LookaheadSet follow = body.follows(look, LookaheadSet.NONE).get(0);
    Step item =
        new TermPlanner(here.method, Output.NOTHING, follow, known.copy()).visit(look.item());
    return new Step.Look(item, look.negated());
  }

  Step longest(Term.Longest longest) {
    Term item = longest.item();
    LookaheadSet follow = body.follows(longest, LookaheadSet.NONE).get(0);
    List<Term.Reduce> ends = Terms.all(item, Term.Reduce.class);
    Scanner scanner = here.facts.scanners.forLongest(body, longest, ends).orElse(null);
    if (scanner == null) {
      return new Step.FirstMatch(here.plan(item, follow, known));
    } else if (ends.size() <= 1) {
      // With captures inside, scanning first would read every such token twice.
      return needsReading(item)
          ? Step.of(here.declare(item), new Step.Confirmed(here.plan(item, follow, known), scanner))
          : new Step.Scan(scanner, List.of(scanned(item, follow)));
    }
    return new Step.Scan(
        scanner, ends.stream().map(end -> scanned(only(item, end), follow)).toList());
  }

  private Step.Scanned scanned(Term alternative, LookaheadSet follow) {
    if (needsReading(alternative)) {
      return new Step.Scanned(true, here.plan(alternative, follow, known.copy()));
    }
    return new Step.Scanned(
        false,
        Step.of(
            Terms.all(alternative, Term.Reduce.class).stream().<Step>map(Step.End::new).toList()));
  }

  /** The term without the branches that end in another alternative. */
  private static Term only(Term term, Term.Reduce alternative) {
    if (term instanceof Term.Reduce) {
      return term.equals(alternative) ? term : Terms.FAIL;
    }
    Term kept = term.map(part -> only(part, alternative));
    return kept instanceof Term.Choice choice ? Terms.choice(choice.branches()) : kept;
  }

  /** Whether the token's value needs more than its text. */
  boolean needsReading(Term item) {
    return here.output == Output.VALUE && Terms.any(item, this::isCaptured);
  }

  private boolean isCaptured(Term term) {
    return term instanceof Term.Mark
        || term instanceof Term.BranchTaken
        || (term instanceof Term.Call call
            && here.facts.simplifier.outputOf(call, Output.VALUE) != Output.NOTHING);
  }

  Step except(Term.Except except) {
    ScannerChoice.Exclusion exclusion = here.facts.scanners.forExcluded(body, except).orElseThrow();
    Step skip = here.skipAhead(except);
    // In [a-z]+ - 'if' on "if", the shorter reading "i" is not excluded.
    boolean certain = !exclusion.isLoose() && hasOneReading(except.item());
    return Step.of(
        skip, new Step.Except(here.visit(except.item()), exclusion.automaton(), certain));
  }

  private static boolean hasOneReading(Term term) {
    if (term instanceof Term.Mark
        || term instanceof Term.Except
        || Terms.is(term, Term.Effect.SKIP)
        || Terms.is(term, Term.Effect.CONTESTED)) {
      return hasOneReading(term.parts().get(0));
    }
    return term instanceof Term.Longest
        || term instanceof Term.Literal
        || term instanceof Term.Chars
        || (term instanceof Term.Call call && call.key().context() == ProductionId.Context.TOKEN);
  }
}
