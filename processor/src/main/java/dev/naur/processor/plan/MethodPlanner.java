package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Decision;
import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans one method: whether it is compiled, how it begins, and what all its terms share. */
final class MethodPlanner {
  /** A larger body might not fit in a method. */
  static final int MAX_SIZE = 1200;

  /**
   * javac recurses on nested blocks. A hundred alternatives that each continue the last overflow
   * it.
   */
  private static final int MAX_NESTING = 60;

  /** More lexemes than this are not looked for. */
  private static final int MAX_TESTED = 100;

  final GrammarFacts facts;
  final ProductionId key;
  final Term term;
  final TermLookahead body;
  final CaptureUses captures;
  final TailCalls tailCalls;

  private final MethodId id;
  private final Set<MethodId> callees = new LinkedHashSet<>();

  private MethodPlanner(GrammarFacts facts, MethodId id) {
    this.facts = facts;
    this.id = id;
    this.key = id.key();
    this.term = facts.simplifier.body(key, id.output());
    this.body = facts.flow.body(key, term);
    this.captures = new CaptureUses(facts, id, term);
    this.tailCalls = new TailCalls(facts.simplifier, id, term, body, captures);
  }

  static MethodPlan plan(GrammarFacts facts, MethodId id) {
    return new MethodPlanner(facts, id).plan();
  }

  private MethodPlan plan() {
    MethodPlan.Reason obstacle = obstacle(term, 0);
    if (obstacle != null || Terms.size(term) > MAX_SIZE) {
      return new MethodPlan.NotCompiled(
          id, obstacle != null ? obstacle : MethodPlan.Reason.TOO_LARGE);
    }
    SpanStart start = facts.start(key);
    Known known = new Known();
    known.skipped = new Skipped(facts.flow.leadingSkip(key));
    boolean takesStart =
        id.output() == Output.TREE
            || captures.needsSpan(CaptureSites.WHOLE)
            || captures.spansLeft();
    Step match = new TermPlanner(this, id.output(), LookaheadSet.EMPTY, known).visit(term);
    Step steps =
        Step.of(
            polls(match) ? Step.Simple.POLL : Step.NOTHING,
            takesStart && start.kind() == SpanStart.Kind.UNCLEAR
                ? Step.Simple.GIVE_UP_BEFORE_SKIP
                : Step.NOTHING,
            match);
    // The alternatives of a scanned token each repeat what they share.
    if (Steps.size(steps) > 2 * MAX_SIZE) {
      return new MethodPlan.NotCompiled(id, MethodPlan.Reason.TOO_LARGE);
    }
    Scanner wholeScan =
        id.output() == Output.NOTHING ? facts.scanners.forWholeParse(key).orElse(null) : null;

    // A match that recurses is not kept: it might be too deep for the next caller.
    boolean remembers =
        id.output() == Output.NOTHING && facts.flow.isName(key) && !facts.depths.isUnbounded(key);
    return new MethodPlan.Compiled(
        id, steps, captures, tailCalls, start, takesStart, wholeScan, remembers, callees);
  }

  /**
   * Whether the method must look for an interrupt as it begins. Loops look for themselves, but
   * {@code <t> ::= '(' <t> <t> ')' | 'x'} reads any length without one.
   */
  private boolean polls(Step match) {
    return !tailCalls.isEmpty() || (facts.depths.isRecursive(key) && recursiveCalls(match) > 1);
  }

  /** The most calls of recursive methods on one way through a step, outside loops. */
  private int recursiveCalls(Step step) {
    if (step instanceof Step.Call call) {
      return facts.depths.isRecursive(call.call().key()) ? 1 : 0;
    } else if (step instanceof Step.LeftLoop loop) {
      return recursiveCalls(loop.base());
    } else if (step instanceof Step.Repeat repeat && repeat.max() > 1) {
      return 0;
    }
    IntStream counts = Steps.parts(step).stream().mapToInt(this::recursiveCalls);
    return step instanceof Step.Switch || step instanceof Step.Chain
        ? counts.max().orElse(0)
        : counts.sum();
  }

  /** The first thing in a term that cannot be compiled, if any. */
  private MethodPlan.@Nullable Reason obstacle(Term part, int nesting) {
    if (part instanceof Term.Custom) {
      return MethodPlan.Reason.HAND_WRITTEN;
    } else if (part == Term.Signal.ADVANCED
        || Terms.is(part, Term.Effect.AT_START)
        || Terms.is(part, Term.Effect.NON_EMPTY)) {
      return MethodPlan.Reason.HIDDEN_RECURSION;
    } else if (readsLeftOperand(part)) {
      return MethodPlan.Reason.RESTRICTED_LEFT_OPERAND;
    } else if (nesting > MAX_NESTING
        || (part instanceof Term.Repeat r && !r.separator().equals(Terms.EMPTY))) {
      return MethodPlan.Reason.TOO_LARGE;
    } else if (part instanceof Term.Except except) {
      return facts.scanners.forExcluded(body, except).isEmpty()
          ? MethodPlan.Reason.IRREGULAR_DIFFERENCE
          : obstacle(except.item(), nesting + 1);
    }
    for (Term inner : part.parts()) {
      MethodPlan.Reason reason = obstacle(inner, nesting + 1);
      if (reason != null) {
        return reason;
      }
    }
    return null;
  }

  /** Whether an operator begins inside it, which a ceiling that the operand has set may bar. */
  private static boolean readsLeftOperand(Term term) {
    return term instanceof Term.Seq seq
        && seq.items().stream()
            .skip(1)
            .anyMatch(item -> item instanceof Term.Rank rank && rank.rank() != 0);
  }

  void calls(ProductionId callee, Output output) {
    callees.add(new MethodId(callee, output));
  }

  /** The test for whether one of these lexemes stands somewhere. */
  LexemeTest testFor(LookaheadSet set) {
    List<Lexeme> lexemes = facts.lexemes.list(set);
    List<ProductionId> tokens = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.term() instanceof Term.Call token) {
        tokens.add(token.key());
      }
    }
    // A recursive token would need to know how deep its caller is.
    if (set.any()
        || lexemes.size() > MAX_TESTED
        || tokens.stream().anyMatch(facts.depths::isUnbounded)) {
      return LexemeTest.ASSUMED;
    }
    tokens.forEach(token -> calls(token, Output.NOTHING));
    return new LexemeTest(lexemes, false);
  }

  /**
   * What to test after a match with this decision, or null if it is settled.
   *
   * @param follow what follows the match, or null if it has had a lasting effect and must stay
   */
  @Nullable Conflict conflict(Decision decision, Skipped skipped, @Nullable LookaheadSet follow) {
    if (decision.kind() == Decision.Kind.SETTLED) {
      return null;
    }
    return new Conflict(
        decision.kind(),
        testFor(decision.conflicts()),
        testFor(decision.beyondAscii()),
        skipped,
        follow == null ? null : followers(follow));
  }

  private Conflict.@Nullable Followers followers(LookaheadSet follow) {
    LookaheadSet next = body.resolve(follow);
    if (next.any() || next.ends() || next.lexemes().isEmpty()) {
      return null;
    }
    List<Conflict.Follower> any = new ArrayList<>();
    for (int skip : facts.lexemes.skips(next)) {
      LookaheadSet some = facts.lexemes.only(next, skip);
      CodePointSet units = CodeUnits.first(facts.lexemes.chars(some));
      boolean orEnd = facts.lexemes.list(some).stream().anyMatch(Lexeme::isEnd);
      if (orEnd && units.equals(CodeUnits.ALL)) {
        return null;
      }
      any.add(new Conflict.Follower(units, skip, orEnd));
    }
    return new Conflict.Followers(any, follow.nullable());
  }
}
