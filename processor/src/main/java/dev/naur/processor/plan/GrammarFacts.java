package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.CallDepths;
import dev.naur.grammar.internal.lookahead.Decisions;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.SortedSet;

/** What the plans of one grammar's methods are made from. */
final class GrammarFacts {
  /** The normal form, with large choices split. */
  final NormalForm form;

  final FirstFollow flow;
  final LexemeTable lexemes;
  final Decisions decisions;
  final CallDepths depths;
  final Simplifier simplifier;
  final ScannerChoice scanners;

  GrammarFacts(NormalForm whole) {
    this.form = MethodSplitting.split(whole);
    this.flow = new FirstFollow(form);
    this.lexemes = flow.lexemes();
    this.decisions = new Decisions(flow);
    this.depths = new CallDepths(form);
    this.simplifier = new Simplifier(form, flow, depths);
    this.scanners = new ScannerChoice(form, flow, decisions);
  }

  /** Where the span of a production starts. */
  SpanStart start(ProductionId key) {
    int skip = flow.leadingSkip(key);
    return skip == ProductionId.NO_SKIP
        ? start(key, flow.first(key))
        : new SpanStart(SpanStart.Kind.SKIPPED, skip);
  }

  /** The same for a term in it that begins like this, if nothing is skipped ahead of the term. */
  SpanStart start(ProductionId key, LookaheadSet first) {
    SortedSet<Integer> skips = lexemes.skips(first).tailSet(0);
    if (flow.skips().isEmpty()
        || key.context() == ProductionId.Context.LEXICAL
        || key.context() == ProductionId.Context.TOKEN
        || (!first.any() && skips.isEmpty())) {
      return SpanStart.HERE;
    }
    return skips.size() > 1 || lexemes.mayReadSkippable(first)
        ? SpanStart.UNCLEAR
        : new SpanStart(SpanStart.Kind.AFTER_SKIP, skips.first());
  }
}
