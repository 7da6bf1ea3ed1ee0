package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells branches that begin with the same lexeme apart by their second, as a call from a name. */
public final class SecondLexeme {
  private static final int MAX_DEPTH = 120;
  private static final int MAX_RIVALS = 16;
  private static final int MAX_BRANCHES = 64;

  private final FirstFollow flow;
  private final Map<List<Object>, LookaheadSet> known = new HashMap<>();
  private int depth;

  /**
   * What is left of a branch's rivals. A later branch is possible if one of {@code firsts} stands
   * where this one began, or one of {@code seconds} where it ended.
   */
  public record Rivals(LookaheadSet firsts, LookaheadSet seconds) {}

  public SecondLexeme(FirstFollow flow) {
    this.flow = flow;
  }

  /** Narrows down the rivals that {@link TermLookahead#rivals(List, Ahead)} gave for one branch. */
  public Rivals narrow(
      TermLookahead body,
      List<Term> branches,
      int index,
      LookaheadSet follow,
      LookaheadSet rivals) {
    LexemeTable lexemes = flow.lexemes();
    LookaheadSet own = body.first(branches.get(index));
    List<Term> later = branches.subList(index + 1, branches.size());
    if (own.passes()
        || own.any()
        || rivals.lexemes().cardinality() > MAX_RIVALS
        || later.size() > MAX_BRANCHES) {
      return new Rivals(rivals, LookaheadSet.NONE);
    }
    BitSet kept = (BitSet) rivals.lexemes().clone();
    LookaheadSet seconds = LookaheadSet.NONE;
    for (int number : rivals.lexemes().stream().toArray()) {
      LookaheadSet one = LookaheadSet.of(number);
      if (!lexemes.overlapping(one, own).lexemes().equals(one.lexemes())
          || mayFollow(body, later, follow, number)) {
        continue;
      }
      Term lexeme = lexemes.list(one).get(0).term();
      LookaheadSet ours = after(body, branches.get(index), lexeme);
      LookaheadSet theirs = after(body, new Term.Choice(later), lexeme);
      LookaheadSet oursOn = body.resolve(ours.then(follow));
      LookaheadSet theirsOn = body.resolve(theirs.then(follow));
      if (!(ours.passes() && theirs.passes())
          && isPlain(oursOn)
          && isPlain(theirsOn)
          && lexemes.overlapping(oursOn, theirsOn).lexemes().isEmpty()) {
        kept.clear(number);
        seconds = ours.passes() ? seconds.or(theirsOn) : seconds;
      }
    }
    return new Rivals(rivals.with(kept), seconds);
  }

  private static boolean isPlain(LookaheadSet ahead) {
    return !ahead.any() && !ahead.ends();
  }

  /** Whether the lexeme may come after a branch that matches nothing. */
  private static boolean mayFollow(
      TermLookahead body, List<Term> branches, LookaheadSet follow, int lexeme) {
    return branches.stream().anyMatch(branch -> body.first(branch).passes())
        && body.resolve(follow).lexemes().get(lexeme);
  }

  /** What comes next in a term that has begun with this lexeme. It passes if the term may end. */
  private LookaheadSet after(TermLookahead body, Term term, Term lexeme) {
    LookaheadSet first = body.first(term);
    if (first.any() || depth == MAX_DEPTH) {
      return LookaheadSet.ANY.or(LookaheadSet.TEST);
    } else if (!flow.lexemes().has(first, lexeme)) {
      return LookaheadSet.NONE;
    }
    depth++;
    LookaheadSet after = inside(body, term, lexeme);
    depth--;
    return after;
  }

  private LookaheadSet inside(TermLookahead body, Term term, Term lexeme) {
    if (term instanceof Term.Call call && call.key().context() != ProductionId.Context.TOKEN) {
      List<Object> question = List.of(call.key(), lexeme);
      LookaheadSet answer = known.get(question);
      if (answer == null) {
        answer = after(flow.body(call.key()), flow.term(call.key()), lexeme);
        known.put(question, answer);
      }
      return answer;
    } else if (term instanceof Term.Seq seq) {
      LookaheadSet after = LookaheadSet.NONE;
      List<LookaheadSet> rests = body.follows(seq, LookaheadSet.EMPTY);
      for (int i = 0;
          i < rests.size() && (i == 0 || body.first(seq.items().get(i - 1)).passes());
          i++) {
        after = after.or(after(body, seq.items().get(i), lexeme).then(rests.get(i)));
      }
      return after;
    } else if (term instanceof Term.Choice || term instanceof Term.Repeat) {
      LookaheadSet after = LookaheadSet.NONE;
      List<LookaheadSet> rests = body.follows(term, LookaheadSet.EMPTY);
      for (int i = 0; i < rests.size(); i++) {
        after = after.or(after(body, term.parts().get(i), lexeme).then(rests.get(i)));
      }
      return after;
    } else if (term instanceof Term.Goto jump) {
      return after(body, body.state(jump.state()), lexeme);
    } else if (term instanceof Term.Longest || term instanceof Term.Except) {
      return LookaheadSet.ANY.or(LookaheadSet.TEST);
    }
    return term.parts().isEmpty() ? LookaheadSet.EMPTY : after(body, term.parts().get(0), lexeme);
  }
}
