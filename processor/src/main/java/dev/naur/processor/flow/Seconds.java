package dev.naur.processor.flow;

import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells branches that begin with the same lexeme apart by their second, as a call from a name. */
public final class Seconds {
  private static final int MAX_DEPTH = 120;
  private static final int MAX_RIVALS = 16;
  private static final int MAX_BRANCHES = 64;

  private final Flow flow;
  private final Map<List<Object>, Ahead> known = new HashMap<>();
  private int depth;

  /**
   * What is left of a branch's rivals. A later branch is possible if one of {@code firsts} stands
   * where this one began, or one of {@code seconds} where it ended.
   */
  public record Rivals(Ahead firsts, Ahead seconds) {}

  public Seconds(Flow flow) {
    this.flow = flow;
  }

  /** Narrows down the rivals that {@link Body#rivals(List, Ahead)} gave for one branch. */
  public Rivals narrow(Body body, List<Term> branches, int index, Ahead follow, Ahead rivals) {
    Lexemes lexemes = flow.lexemes();
    Ahead own = body.first(branches.get(index));
    List<Term> later = branches.subList(index + 1, branches.size());
    if (own.passes()
        || own.any()
        || rivals.lexemes().cardinality() > MAX_RIVALS
        || later.size() > MAX_BRANCHES) {
      return new Rivals(rivals, Ahead.NONE);
    }
    BitSet kept = (BitSet) rivals.lexemes().clone();
    Ahead seconds = Ahead.NONE;
    for (int number : rivals.lexemes().stream().toArray()) {
      Ahead one = Ahead.of(number);
      if (!lexemes.overlapping(one, own).lexemes().equals(one.lexemes())
          || mayFollow(body, later, follow, number)) {
        continue;
      }
      Term lexeme = lexemes.list(one).get(0).term();
      Ahead ours = after(body, branches.get(index), lexeme);
      Ahead theirs = after(body, new Term.Choice(later), lexeme);
      Ahead oursOn = body.resolve(ours.then(follow));
      Ahead theirsOn = body.resolve(theirs.then(follow));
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

  private static boolean isPlain(Ahead ahead) {
    return !ahead.any() && !ahead.ends();
  }

  /** Whether the lexeme may come after a branch that matches nothing. */
  private static boolean mayFollow(Body body, List<Term> branches, Ahead follow, int lexeme) {
    return branches.stream().anyMatch(branch -> body.first(branch).passes())
        && body.resolve(follow).lexemes().get(lexeme);
  }

  /** What comes next in a term that has begun with this lexeme. It passes if the term may end. */
  private Ahead after(Body body, Term term, Term lexeme) {
    Ahead first = body.first(term);
    if (first.any() || depth == MAX_DEPTH) {
      return Ahead.ANY.or(Ahead.TEST);
    } else if (!flow.lexemes().has(first, lexeme)) {
      return Ahead.NONE;
    }
    depth++;
    Ahead after = inside(body, term, lexeme);
    depth--;
    return after;
  }

  private Ahead inside(Body body, Term term, Term lexeme) {
    if (term instanceof Term.Call call && call.key().context() != Key.Context.TOKEN) {
      List<Object> question = List.of(call.key(), lexeme);
      Ahead answer = known.get(question);
      if (answer == null) {
        answer = after(flow.body(call.key()), flow.term(call.key()), lexeme);
        known.put(question, answer);
      }
      return answer;
    } else if (term instanceof Term.Seq seq) {
      Ahead after = Ahead.NONE;
      List<Ahead> rests = body.follows(seq, Ahead.EMPTY);
      for (int i = 0;
          i < rests.size() && (i == 0 || body.first(seq.items().get(i - 1)).passes());
          i++) {
        after = after.or(after(body, seq.items().get(i), lexeme).then(rests.get(i)));
      }
      return after;
    } else if (term instanceof Term.Choice || term instanceof Term.Repeat) {
      Ahead after = Ahead.NONE;
      List<Ahead> rests = body.follows(term, Ahead.EMPTY);
      for (int i = 0; i < rests.size(); i++) {
        after = after.or(after(body, term.parts().get(i), lexeme).then(rests.get(i)));
      }
      return after;
    } else if (term instanceof Term.Goto jump) {
      return after(body, body.state(jump.state()), lexeme);
    } else if (term instanceof Term.Longest || term instanceof Term.Except) {
      return Ahead.ANY.or(Ahead.TEST);
    }
    return term.parts().isEmpty() ? Ahead.EMPTY : after(body, term.parts().get(0), lexeme);
  }
}
