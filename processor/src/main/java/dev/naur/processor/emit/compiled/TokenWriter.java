package dev.naur.processor.emit.compiled;

import dev.naur.grammar.internal.lookahead.LeadingSkip;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.java.Block;
import dev.naur.processor.emit.java.Condition;
import dev.naur.processor.emit.java.Label;
import dev.naur.processor.plan.ScannerChoice;
import dev.naur.processor.plan.Simplifier;
import java.util.List;
import java.util.Optional;

/** Writes the terms that ask about all readings of their item: lookahead, token and difference. */
final class TokenWriter {
  private final TermWriter statements;
  private final CompiledMethod method;
  private final Compilation unit;
  private final TermLookahead body;
  private final String id;

  TokenWriter(TermWriter statements) {
    this.statements = statements;
    this.method = statements.method;
    this.unit = statements.unit;
    this.body = statements.body;
    this.id = method.nextId();
  }

  void look(Term.Look look, Block block) {
    boolean skips = Terms.is(look.item(), Term.Effect.SKIP);
    Term lexeme = skips ? look.item().parts().get(0) : look.item();
    String at = skips && !block.skipped ? "skip(p)" : "p";
    CodePointSet one = Simplifier.oneChar(lexeme);
    if (one != null || lexeme instanceof Term.Literal) {
      Condition test =
          one != null ? unit.tests.member(one, at) : unit.tests.literal((Term.Literal) lexeme, at);
      block.failIf(look.negated() ? test : test.not());
      return;
    }
    String from = "from" + id;
    String seen = "seen" + id;
    Output outer = statements.output;
    statements.output = Output.NOTHING;
    Block attempt = block.inner(new Label("look" + id));
    statements.write(look.item(), body.follows(look, LookaheadSet.NONE).get(0), attempt);
    attempt.line(seen + " = true");
    // What it matched is read again, however long that is.
    boolean risky = attempt.risky || attempt.unbounded;
    if (risky) {
      attempt.line("open = opened" + id);
    }
    block.line("int " + from + " = p");
    block.line("boolean " + seen + " = false");
    statements.save(risky, id, block);
    block.addLabelled(attempt);
    statements.retry(risky, id, from, block);
    statements.output = outer;
    block.failIf(look.negated() ? Condition.of(seen) : Condition.of(seen).not());
  }

  void longest(Term.Longest longest, Block block) {
    Term item = longest.item();
    LookaheadSet follow = body.follows(longest, LookaheadSet.NONE).get(0);
    List<Term.Reduce> alternatives = Terms.all(item, Term.Reduce.class);
    Optional<String> scan = unit.scanners.forLongest(body, longest, alternatives);
    if (scan.isEmpty()) {
      // With no choice open, no other reading could have gone farther.
      block.failIf(straight(item, follow, block) ? hasOpened() : Condition.FALSE);
      return;
    } else if (alternatives.size() <= 1 && needsReading(item)) {
      confirmed(item, scan.get(), follow, block);
      return;
    }
    String end = "longest" + id;
    block.line("int " + end + " = " + scan.get() + "(p)");
    block.risky = true;
    block.failIf(Condition.less(end, 0));
    if (alternatives.size() <= 1) {
      upTo(end, item, follow, block);
      return;
    }
    Block cases = block.inner();
    int size = 0;
    for (int i = 1; i <= alternatives.size(); i++) {
      Block one = cases.inner();
      Term alternative = only(item, alternatives.get(i - 1));
      size += Terms.any(alternative, this::readsInside) ? Terms.size(alternative) : 1;
      if (size > CompiledMethod.MAX_SIZE) {
        throw new CompiledMethod.EngineOnly();
      }
      upTo(end, alternative, follow, one);
      cases.add(i == alternatives.size() ? "default ->" : "case " + i + " ->", one);
    }
    block.add("switch (accepted)", cases);
    block.moved();
  }

  /** Takes the first match, and scans for the longest only if that left a choice open. */
  private void confirmed(Term item, String scan, LookaheadSet follow, Block block) {
    String end = "first" + id;
    method.variables.declareBefore(item, block);
    block.line("int from" + id + " = p, opened" + id + " = open, " + end + " = -1");
    Block attempt = block.inner(new Label("token" + id));
    statements.write(item, follow, attempt);
    attempt.line(end + " = p");
    block.addLabelled(attempt);
    Block doubted = block.inner();
    doubted.line("open = opened" + id);
    doubted.handOverIf(Condition.equal(scan + "(from" + id + ")", end).not());
    block.addIf(hasOpened(), doubted);
    block.failIf(Condition.less(end, 0));
    block.moved();
  }

  private Condition hasOpened() {
    return Condition.equal("open", "opened" + id).not();
  }

  private boolean needsReading(Term item) {
    return statements.output == Output.VALUE && Terms.any(item, this::readsInside);
  }

  /**
   * Makes the value of a token whose end is known. It is read again only for captures inside it.
   */
  private void upTo(String end, Term item, LookaheadSet follow, Block block) {
    if (needsReading(item)) {
      boolean risky = straight(item, follow, block);
      block.handOverIf(Condition.equal("p", end).not());
      if (risky) {
        block.line("open = opened" + id);
      }
    } else {
      block.moveTo(end);
      Terms.all(item, Term.Reduce.class).forEach(reduce -> method.reduce(reduce, block));
    }
  }

  /** The term without the branches that end in another alternative. */
  private static Term only(Term term, Term.Reduce alternative) {
    if (term instanceof Term.Reduce) {
      return term.equals(alternative) ? term : Terms.FAIL;
    }
    Term kept = term.map(part -> only(part, alternative));
    return kept instanceof Term.Choice choice ? Terms.choice(choice.branches()) : kept;
  }

  /** Writes the first match, and tells whether it may leave choices open. */
  private boolean straight(Term item, LookaheadSet follow, Block block) {
    Block straight = block.inner();
    statements.write(item, follow, straight);
    if (straight.risky) {
      block.line("int opened" + id + " = open");
    }
    block.splice(straight);
    block.moved();
    return straight.risky;
  }

  private boolean readsInside(Term term) {
    return term instanceof Term.Mark
        || term instanceof Term.Taken
        || (term instanceof Term.Call call
            && unit.simplifier.outputOf(call, Output.VALUE) != Output.NOTHING);
  }

  void except(Term.Except except, LookaheadSet follow, Block block) {
    boolean skipLeads = body.lead(except) == LeadingSkip.SKIPS;
    ScannerChoice.Exclusion exclusion =
        unit.scanners
            .forExcluded(except.excluded(), skipLeads)
            .orElseThrow(CompiledMethod.EngineOnly::new);
    if (skipLeads) {
      block.skip();
    }
    block.line("int from" + id + " = p");
    statements.write(except.item(), follow, block);
    Block excluded = block.inner();
    // Another reading of the item might not be excluded.
    excluded.openIf(Condition.of(exclusion.isLoose() || !hasOneReading(except.item())));
    excluded.line(block.fail());
    block.add("if (accepts(" + exclusion.automaton() + ", from" + id + ", p))", excluded);
  }

  private static boolean hasOneReading(Term term) {
    if (term instanceof Term.Mark
        || term instanceof Term.Except
        || Terms.is(term, Term.Effect.SKIP)) {
      return hasOneReading(term.parts().get(0));
    }
    return term instanceof Term.Longest
        || term instanceof Term.Literal
        || term instanceof Term.Chars
        || (term instanceof Term.Call call && call.key().context() == ProductionId.Context.TOKEN);
  }
}
