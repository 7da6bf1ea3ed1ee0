package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The one place that tells whether lookahead settles a choice or a repetition. */
public final class Decisions {
  private final FirstFollow flow;
  private final LexemeTable lexemes;

  private final Map<ProductionId, Walk> callees = new HashMap<>();

  public Decisions(FirstFollow flow) {
    this.flow = flow;
    this.lexemes = flow.lexemes();
  }

  /** The decision for each branch. */
  public List<Decision> ofChoice(TermLookahead body, List<Term> branches, LookaheadSet follow) {
    Map<LookaheadSet, List<LookaheadSet>> byFollow = new HashMap<>();
    List<Decision> decisions = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Term branch = branches.get(i);
      LookaheadSet wider = follow.or(leftToCallers(body, Branch.of(branch).rank()));
      LookaheadSet later =
          byFollow.computeIfAbsent(wider, unused -> body.later(branches, wider)).get(i);
      LookaheadSet own = body.first(branch);
      decisions.add(decide(branch, own, lexemes.overlapping(own, later)));
    }
    return decisions;
  }

  /** The decision to take one more iteration, in a repetition with this follow. */
  public Decision ofIteration(
      TermLookahead body, Term.Repeat repeat, Term iteration, LookaheadSet follow) {
    return decide(
        iteration, body.first(iteration).nonEmpty(), body.conflicts(repeat, iteration, follow));
  }

  /**
   * The operators that callers may be waiting to take, in a call that admits this rank. With {@code
   * '<'} below {@code '<<'}, a right operand that takes {@code <<} leaves out a {@code <}.
   */
  private LookaheadSet leftToCallers(TermLookahead body, int rank) {
    Integer floor = flow.floors(body.key()).floor(rank);
    return floor == null ? LookaheadSet.NONE : body.operators(other -> other < floor);
  }

  private Decision decide(Term reading, LookaheadSet own, LookaheadSet others) {
    LookaheadSet conflicts = lexemes.overlapping(own, others, Unicode.ASCII);
    BitSet open = new BitSet();
    conflicts.lexemes().stream().filter(number -> isMet(reading, own, number)).forEach(open::set);
    return new Decision(
        conflicts, LookaheadSet.NONE.with(others.minus(conflicts).lexemes()), conflicts.with(open));
  }

  /**
   * Whether ordinary input has the other lexeme where a reading matches. It does not after {@code
   * !} of that lexeme. Nor does a keyword meet a name that excludes it, though {@code as-is} may
   * begin with both.
   */
  private boolean isMet(Term reading, LookaheadSet own, int number) {
    LookaheadSet one = LookaheadSet.of(number);
    Lexeme other = lexemes.list(one).get(0);
    return !beginsByRefusing(reading, other)
        && (own.nullable()
            || own.any()
            || lexemes.list(lexemes.overlapping(one, own)).stream()
                .anyMatch(
                    lexeme ->
                        !lexemes.isReserved(lexeme, other) && !lexemes.seldomMeet(lexeme, other)));
  }

  private static boolean beginsByRefusing(Term reading, Lexeme lexeme) {
    List<Term> items = Terms.items(Terms.unmarked(reading));
    if (items.isEmpty() || !(items.get(0) instanceof Term.Look look) || !look.negated()) {
      return false;
    }
    Term refused =
        Terms.is(look.item(), Term.Effect.SKIP) ? look.item().parts().get(0) : look.item();
    refused = Terms.is(refused, Term.Effect.CONTESTED) ? refused.parts().get(0) : refused;
    return refused.equals(lexeme.term());
  }

  /**
   * All decisions of a production, in order. A regular token has none, as an automaton matches it.
   */
  public List<Decision> of(ProductionId key) {
    TermLookahead body = flow.body(key);
    List<Decision> all = new Walk(body, flow.term(key), LookaheadSet.EMPTY, false).decisions;
    for (Term.Longest token : Terms.all(flow.term(key), Term.Longest.class)) {
      List<Decision> inside =
          withCallees(new Walk(body, token.item(), LookaheadSet.ENDS, false)).toList();
      if (inside.stream().anyMatch(decision -> decision.kind() == Decision.Kind.OPEN)
          && flow.automata().of(token.item()).isEmpty()) {
        all.addAll(inside);
      }
    }
    return all;
  }

  /** Whether every choice is settled in a term, and in all that it calls. */
  public boolean areSettled(TermLookahead body, Term term, LookaheadSet follow) {
    return withCallees(new Walk(body, term, follow, true))
        .allMatch(decision -> decision.kind() == Decision.Kind.SETTLED);
  }

  private Stream<Decision> withCallees(Walk root) {
    List<Walk> walks = new ArrayList<>(List.of(root));
    Set<ProductionId> seen = new HashSet<>();
    for (int i = 0; i < walks.size(); i++) {
      for (ProductionId key : walks.get(i).calls) {
        if (seen.add(key)) {
          walks.add(
              callees.computeIfAbsent(
                  key,
                  unused -> new Walk(flow.body(key), flow.term(key), LookaheadSet.EMPTY, true)));
        }
      }
    }
    return walks.stream().flatMap(walk -> walk.decisions.stream());
  }

  /** The decisions and the calls in one term. */
  private final class Walk {
    final List<Decision> decisions = new ArrayList<>();
    final List<ProductionId> calls = new ArrayList<>();

    private final TermLookahead body;
    private final boolean intoTokens;

    Walk(TermLookahead body, Term term, LookaheadSet follow, boolean intoTokens) {
      this.body = body;
      this.intoTokens = intoTokens;
      visit(term, follow);
    }

    private void visit(Term term, LookaheadSet follow) {
      if (term instanceof Term.Longest && !intoTokens) {
        return;
      } else if (term instanceof Term.Call call) {
        calls.add(call.key());
      } else if (term instanceof Term.Choice choice) {
        decisions.addAll(ofChoice(body, choice.branches(), follow));
      } else if (term instanceof Term.Repeat repeat && repeat.min() < repeat.max()) {
        if (repeat.min() == 0 && !repeat.separator().equals(Terms.EMPTY)) {
          decisions.add(ofIteration(body, repeat, repeat.item(), follow));
        }
        decisions.add(
            ofIteration(body, repeat, Terms.seq(repeat.separator(), repeat.item()), follow));
      }
      List<LookaheadSet> follows = body.follows(term, follow);
      // What a difference excludes is only asked whether it matches.
      for (int i = 0; i < (term instanceof Term.Except ? 1 : follows.size()); i++) {
        visit(term.parts().get(i), follows.get(i));
      }
    }
  }
}
