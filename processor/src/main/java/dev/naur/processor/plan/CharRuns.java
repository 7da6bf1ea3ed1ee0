package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the chars that a repetition can read in a tight loop: where one stands, an iteration is
 * sure to match just that char, to make nothing, and to leave no choice open.
 */
final class CharRuns {
  private static final int MAX_CALLS = 4;

  private final GrammarFacts facts;
  private final Output output;
  private final TermLookahead body;
  private final LexemeTable lexemes;

  CharRuns(GrammarFacts facts, TermLookahead body, Output output) {
    this.facts = facts;
    this.output = output;
    this.body = body;
    this.lexemes = facts.lexemes;
  }

  /**
   * Those chars, as a class that ignores pairs.
   *
   * @param conflicts what could have followed the repetition where an iteration matches
   */
  CodePointSet of(Term item, LookaheadSet conflicts) {
    CodePointSet sure = sure(item, 0);
    sure = sure.isEmpty() ? sure : sure.minus(begins(conflicts.nonEmpty()));
    return CodeUnits.ignoresPairs(sure) ? sure : sure.intersect(Unicode.ASCII);
  }

  /** The branches of an iteration that may still match after such a run. */
  static Term rest(Term item, CodePointSet run) {
    List<Term> rest = new ArrayList<>();
    for (Term branch : Terms.branches(item)) {
      CodePointSet one = Simplifier.oneChar(branch);
      if (one == null || !one.minus(run).isEmpty()) {
        rest.add(branch);
      }
    }
    return Terms.choice(rest);
  }

  private CodePointSet sure(Term term, int calls) {
    CodePointSet one = Simplifier.oneChar(term);
    if (one != null) {
      return one;
    } else if (term instanceof Term.Choice choice) {
      return ofChoice(choice.branches(), calls);
    } else if (term instanceof Term.Except except) {
      return sure(except.item(), calls).minus(begins(body.first(except.excluded()).nonEmpty()));
    } else if (term instanceof Term.Seq seq
        && seq.items().size() > 1
        && seq.items().get(0) instanceof Term.Look look
        && look.negated()) {
      Term rest = Terms.seq(seq.items().subList(1, seq.items().size()));
      return sure(rest, calls).minus(begins(body.first(look.item())));
    } else if (term instanceof Term.Call call && calls < MAX_CALLS && isPlain(call)) {
      return sure(facts.simplifier.body(call.key(), Output.NOTHING), calls + 1);
    }
    return CodePointSet.EMPTY;
  }

  private CodePointSet ofChoice(List<Term> branches, int calls) {
    CodePointSet sure = CodePointSet.EMPTY;
    CodePointSet seen = CodePointSet.EMPTY;
    for (Term branch : branches) {
      CodePointSet own = begins(body.first(branch));
      sure = sure.minus(own).union(sure(branch, calls).minus(seen));
      seen = seen.union(own);
    }
    return sure;
  }

  /** Whether leaving out the call would leave out no node, no action and no check of depth. */
  private boolean isPlain(Term.Call call) {
    return (output != Output.TREE || call.silent())
        && facts.simplifier.outputOf(call, output) == Output.NOTHING
        && !facts.depths.isUnbounded(call.key());
  }

  /** The code points at which something that begins like this may match. */
  private CodePointSet begins(LookaheadSet first) {
    return first.nullable() ? CodePointSet.ALL : lexemes.charsBeforeSkipping(first);
  }
}
