package dev.naur.grammar.internal.ambiguity.network;

import dev.naur.grammar.internal.ambiguity.network.NetworkState.Kind;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Routine;
import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A grammar as states that read one code point at a time. It leaves out lookaheads, what
 * differences exclude and the contest of tokens, so it can only suggest inputs.
 */
public final class GrammarNetwork {
  /** A repetition is not spelt out if its production would get more states than this. */
  private static final int MAX_STATES = 5000;

  /** A repetition with more optional iterations than this counts as unbounded. */
  private static final int MAX_OPTIONAL = 3;

  /**
   * A branch that one lexeme of lookahead cannot tell from those after it in its fork.
   *
   * @param term what the branch was made from
   */
  public record Doubt(NetworkState fork, int branch, Term term) {}

  private final Map<ProductionId, Routine> routines = new HashMap<>();
  private final List<NetworkState> states = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  public GrammarNetwork(NormalForm form) {
    List<Production> productions = form.targets().stream().map(form::get).toList();
    for (Production p : productions) {
      Routine routine = new Routine(p, states.size());
      routines.put(p.key(), routine);
      states.add(routine.start);
    }
    FirstFollow flow = new FirstFollow(form);
    for (Production p : productions) {
      Routine routine = routine(p.key());
      Builder builder = new Builder(routine, flow.body(p.key()));
      routine.start.next.add(builder.build(p.body(), builder.add(Kind.RETURN), LookaheadSet.EMPTY));
    }
    ShortestPaths.measure(states);
  }

  public Routine routine(ProductionId key) {
    return Objects.requireNonNull(routines.get(key), key::toString);
  }

  public List<NetworkState> states() {
    return states;
  }

  /** Those outside tokens, lookaheads and skipped text. */
  public List<Doubt> doubts() {
    return doubts;
  }

  /** Builds one production from its end to its start. */
  private final class Builder {
    private final Routine routine;
    private final TermLookahead body;
    private final int firstState = states.size();
    private final List<NetworkState> loop = new ArrayList<>();
    private boolean notesDoubts;

    Builder(Routine routine, TermLookahead body) {
      this.routine = routine;
      this.body = body;
      this.notesDoubts = routine.isOutsideTokens();
    }

    NetworkState add(Kind kind, NetworkState... next) {
      NetworkState state = new NetworkState(kind, routine, states.size());
      state.next.addAll(List.of(next));
      states.add(state);
      return state;
    }

    private NetworkState numbered(Kind kind, int number, NetworkState next) {
      NetworkState state = add(kind, next);
      state.number = number;
      return state;
    }

    private NetworkState read(CodePointSet chars, NetworkState next) {
      NetworkState state = chars.isEmpty() ? add(Kind.FORK) : add(Kind.READ, next);
      state.chars = chars;
      return state;
    }

    /** The state where a term begins, given the one after it. */
    NetworkState build(Term term, NetworkState next, LookaheadSet follow) {
      if (term instanceof Term.Literal literal) {
        NetworkState state = literal.keyword() ? add(Kind.KEYWORD_END, next) : next;
        List<CodePointSet> spelling = Spelling.of(literal);
        for (int i = spelling.size() - 1; i >= 0; i--) {
          state = read(spelling.get(i), state);
        }
        return state;
      } else if (term instanceof Term.Chars chars) {
        return read(chars.set(), next);
      } else if (term instanceof Term.Call call) {
        NetworkState state = add(Kind.CALL, next);
        state.callee = routine(call.target());
        state.callee.callers.add(state);
        return state;
      } else if (term instanceof Term.Recall recall) {
        return recall(recall, next, follow);
      } else if (term instanceof Term.Custom) {
        return add(Kind.FORK);
      } else if (term instanceof Term.Goto jump) {
        return numbered(Kind.CEILING, jump.ceiling(), loop.get(jump.state()));
      } else if (term instanceof Term.Rank rank) {
        return numbered(Kind.RANK, rank.rank(), next);
      } else if (term instanceof Term.Choice choice) {
        return choice(choice.branches(), next, follow);
      } else if (term instanceof Term.Repeat repeat) {
        return repeat(repeat, next, follow);
      } else if (term instanceof Term.Loop recursion) {
        return loop(recursion.states(), next, follow);
      } else if (term instanceof Term.Wrap wrap) {
        LookaheadSet inner = body.follows(wrap, follow).get(0);
        return switch (wrap.effect()) {
          case CONTESTED, REMEMBER -> build(wrap.item(), next, inner);
          case SKIP, SKIP_IF_READ, SKIP_FIRST ->
              numbered(Kind.SKIP, wrap.number(), build(wrap.item(), next, inner));
          case GLUE -> add(Kind.GLUE, build(wrap.item(), next, inner));
          case NON_EMPTY ->
              add(Kind.MUST_READ, build(wrap.item(), add(Kind.HAS_READ, next), inner));
          case AT_START -> next;
        };
      } else if (term instanceof Term.Seq seq) {
        List<LookaheadSet> follows = body.follows(seq, follow);
        NetworkState state = next;
        for (int i = seq.items().size() - 1; i >= 0; i--) {
          state = build(seq.items().get(i), state, follows.get(i));
        }
        return state;
      }
      boolean readsNothing = term instanceof Term.Look || term.parts().isEmpty();
      return readsNothing ? next : build(term.parts().get(0), next, follow);
    }

    /** Reads whatever its label may. Both get their shortest text, which is then the same. */
    private NetworkState recall(Term.Recall recall, NetworkState next, LookaheadSet follow) {
      for (Term.Wrap wrap : Terms.all(routine.production.body(), Term.Wrap.class)) {
        if (wrap.effect() == Term.Effect.REMEMBER
            && wrap.number() == recall.slot()
            && Terms.all(wrap.item(), Term.Recall.class).isEmpty()) {
          return build(wrap.item(), next, follow);
        }
      }
      return next;
    }

    private NetworkState loop(List<Term> terms, NetworkState next, LookaheadSet follow) {
      terms.forEach(unused -> loop.add(add(Kind.FORK)));
      boolean noted = notesDoubts;
      for (int i = 0; i < terms.size(); i++) {
        // An operand begins as its rule does, where the same doubts are noted.
        notesDoubts = noted && (i > 0 || routine.key.use() == ProductionId.Use.RULE);
        loop.get(i).next.add(build(terms.get(i), next, follow));
      }
      notesDoubts = noted;
      return loop.get(0);
    }

    private NetworkState choice(List<Term> branches, NetworkState next, LookaheadSet follow) {
      NetworkState fork = add(Kind.FORK);
      branches.forEach(branch -> fork.next.add(build(branch, next, follow)));
      if (notesDoubts && branches.size() > 1) {
        List<LookaheadSet> rivals = body.conflicts(branches, follow);
        // Lookahead leaves out the branch that only groups infix operators in another way.
        boolean regroups =
            Terms.items(branches.get(branches.size() - 1)).contains(Term.Signal.REGROUP);
        for (int i = 0; i < branches.size() - 1; i++) {
          doubt(new Doubt(fork, i, branches.get(i)), regroups || !rivals.get(i).isNothing());
        }
      }
      return fork;
    }

    private NetworkState repeat(Term.Repeat repeat, NetworkState next, LookaheadSet follow) {
      if ((long) repeat.min() * Terms.size(repeat) + states.size() - firstState > MAX_STATES) {
        return add(Kind.FORK);
      }
      LookaheadSet inner = body.follows(repeat, follow).get(0);
      Term further = Terms.seq(repeat.separator(), repeat.item());
      boolean doubtful =
          !body.conflicts(further, follow).isNothing()
              || (repeat.min() == 0 && !body.conflicts(repeat.item(), follow).isNothing());
      int optional = repeat.max() - repeat.min();
      NetworkState state = next;
      int required = repeat.min();
      if (optional > MAX_OPTIONAL) {
        NetworkState fork = add(Kind.FORK);
        NetworkState item = build(repeat.item(), add(Kind.HAS_READ, fork), inner);
        LookaheadSet afterSeparator = body.follows(repeat, follow).get(1);
        NetworkState separator = build(repeat.separator(), item, afterSeparator);
        fork.next.addAll(List.of(add(Kind.MUST_READ, separator), next));
        doubt(new Doubt(fork, 0, further), doubtful);
        state = required == 0 ? option(repeat, item, next, doubtful) : item;
        required--;
      } else {
        for (int i = 0; i < optional; i++) {
          NetworkState item = build(repeat.item(), add(Kind.HAS_READ, state), inner);
          state = option(repeat, item, next, doubtful);
        }
      }
      for (int i = 0; i < required; i++) {
        state = build(repeat.item(), state, inner);
      }
      return state;
    }

    private NetworkState option(
        Term.Repeat repeat, NetworkState item, NetworkState next, boolean doubtful) {
      NetworkState fork = add(Kind.FORK, add(Kind.MUST_READ, item), next);
      doubt(new Doubt(fork, 0, repeat.item()), doubtful);
      return fork;
    }

    private void doubt(Doubt doubt, boolean doubtful) {
      if (doubtful && notesDoubts) {
        doubts.add(doubt);
      }
    }
  }
}
