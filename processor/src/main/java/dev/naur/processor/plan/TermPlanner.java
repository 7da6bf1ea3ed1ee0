package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.TermPrinter;
import dev.naur.grammar.internal.normal.TermVisitor;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans one term, at one place in a method. */
final class TermPlanner implements TermVisitor<Step> {
  final MethodPlanner method;
  final GrammarFacts facts;
  final TermLookahead body;

  /** What is made here: nothing inside a lookahead. */
  final Output output;

  final LookaheadSet follow;

  /** Planning brings this up to date, from the term's start to its end. */
  final Known known;

  TermPlanner(MethodPlanner method, Output output, LookaheadSet follow, Known known) {
    this.method = method;
    this.facts = method.facts;
    this.body = method.body;
    this.output = output;
    this.follow = follow;
    this.known = known;
  }

  /** Plans a part of the term. */
  Step plan(Term part, LookaheadSet after, Known at) {
    return new TermPlanner(method, output, after, at).visit(part);
  }

  /** Skips now, if every reading of the term would begin with that. */
  Step skipAhead(Term term) {
    return known.skip(body.leadingSkip(term));
  }

  Step declare(Term term) {
    return output == Output.VALUE ? new Step.Declare(term) : Step.NOTHING;
  }

  /** Returns a step after which nothing is known of the input. */
  Step moving(Step step) {
    known.moved();
    return step;
  }

  @Override
  public Step literal(Term.Literal literal) {
    return moving(new Step.Literal(literal, known.has(literal)));
  }

  @Override
  public Step chars(Term.Chars chars) {
    return moving(new Step.Member(chars.set(), known.has(chars.set())));
  }

  @Override
  public Step call(Term.Call call) {
    Step skip = skipAhead(call);
    if (method.tailCalls.areIn(call)) {
      return Step.of(skip, new Step.NextRound(method.tailCalls.mayRerun()));
    }
    Output made = facts.simplifier.outputOf(call, output);
    method.calls(call.key(), made);
    return moving(Step.of(skip, new Step.Call(call, made, leaf(call))));
  }

  /** The name of the node that a caller makes for a token. */
  @Nullable String leaf(Term item) {
    return output == Output.TREE && item instanceof Term.Call call && !call.silent()
        ? facts.form.get(call.key()).leaf()
        : null;
  }

  @Override
  public Step seq(Term.Seq seq) {
    List<Term> items = seq.items();
    List<LookaheadSet> follows = body.follows(seq, follow);
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      TermPlanner item = new TermPlanner(method, output, follows.get(i), known);
      if (items.get(i) instanceof Term.Repeat repeat && i + 1 < items.size()) {
        steps.add(new RepeatPlanner(item, repeat, body.leadingSkip(items.get(i + 1))).plan());
      } else {
        steps.add(item.visit(items.get(i)));
      }
    }
    return Step.of(steps);
  }

  @Override
  public Step choice(Term.Choice choice) {
    return Terms.fails(choice) ? Step.Simple.FAIL : new ChoicePlanner(this, choice).plan();
  }

  @Override
  public Step repeat(Term.Repeat repeat) {
    return new RepeatPlanner(this, repeat, ProductionId.NO_SKIP).plan();
  }

  @Override
  public Step wrap(Term.Wrap wrap) {
    return new WrapPlanner(this, wrap).plan();
  }

  @Override
  public Step recall(Term.Recall recall) {
    return moving(new Step.Recall(recall.slot()));
  }

  @Override
  public Step mark(Term.Mark mark) {
    Term item = mark.item();
    if (!method.captures.needsSpan(mark.id()) || CaptureUses.holdsLeft(item)) {
      return new Step.Capture(mark, visit(item), null);
    }
    Step skip = skipAhead(item);
    SpanStart start = facts.start(method.key, body.first(item));
    if (body.leadingSkip(item) != ProductionId.NO_SKIP
        || (start.isAfterSkip() ? List.of(start.skip()) : facts.flow.skips())
            .stream().allMatch(known.skipped::covers)) {
      start = SpanStart.HERE;
    }
    return Step.of(
        skip,
        start.kind() == SpanStart.Kind.UNCLEAR ? Step.Simple.GIVE_UP_BEFORE_SKIP : Step.NOTHING,
        new Step.Capture(mark, visit(item), start));
  }

  @Override
  public Step look(Term.Look look) {
    return new TokenPlanner(this).look(look);
  }

  @Override
  public Step longest(Term.Longest longest) {
    return moving(new TokenPlanner(this).longest(longest));
  }

  @Override
  public Step except(Term.Except except) {
    return new TokenPlanner(this).except(except);
  }

  @Override
  public Step loop(Term.Loop loop) {
    List<Term> states = loop.states();
    Step base = visit(states.get(0));
    List<Step> tails = new ArrayList<>();
    for (Term state : states.subList(1, states.size())) {
      tails.add(plan(state, follow, new Known()));
    }
    return moving(new Step.LeftLoop(base, tails));
  }

  @Override
  public Step jump(Term.Goto jump) {
    if (!jump.nonassoc()) {
      return new Step.End(jump);
    }
    LexemeTest barred =
        method.testFor(
            facts.flow.body(method.key.whole()).operators(rank -> rank >= jump.ceiling()));
    return Step.of(
        barred.neverHolds() ? Step.NOTHING : new Step.GiveUpAt(barred), new Step.End(jump));
  }

  @Override
  public Step taken(Term.BranchTaken taken) {
    return new Step.End(taken);
  }

  @Override
  public Step reduce(Term.Reduce reduce) {
    return new Step.End(reduce);
  }

  /** The choice that it stands in tests the floor. */
  @Override
  public Step rank(Term.Rank rank) {
    return Step.NOTHING;
  }

  @Override
  public Step signal(Term.Signal signal) {
    if (signal != Term.Signal.LEFT) {
      throw notCompiled(signal);
    }
    return Step.NOTHING;
  }

  @Override
  public Step custom(Term.Custom custom) {
    throw notCompiled(custom);
  }

  static IllegalStateException notCompiled(Term term) {
    return new IllegalStateException("cannot be compiled: " + TermPrinter.print(term));
  }
}
