package dev.naur.processor.ambiguity;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.ambiguity.State.Kind;
import dev.naur.processor.ambiguity.State.Routine;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Body;
import dev.naur.processor.flow.Flow;
import dev.naur.processor.flow.Lexemes;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A grammar as states that read one code point at a time. It leaves out lookaheads and what
 * differences exclude, so it can only suggest inputs.
 */
final class Network {
  /** A repetition is not spelt out if its production would get more states than this. */
  private static final int MAX_STATES = 5000;

  /** A repetition with more optional iterations than this counts as unbounded. */
  private static final int MAX_OPTIONAL = 3;

  /**
   * A branch that one lexeme of lookahead cannot tell from those after it in its fork.
   *
   * @param term what the branch was made from
   */
  record Doubt(State fork, int branch, Term term) {}

  private final Map<Key, Routine> routines = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  Network(NormalForm form) {
    for (Production p : form.productions().values()) {
      Routine routine = new Routine(p, states.size());
      routines.put(p.key(), routine);
      states.add(routine.start);
    }
    Flow flow = new Flow(form);
    for (Production p : form.productions().values()) {
      Routine routine = routine(p.key());
      Builder builder = new Builder(routine, flow.body(p.key()));
      routine.start.next.add(builder.build(p.body(), builder.add(Kind.RETURN), Ahead.EMPTY));
    }
    Distances.measure(states);
  }

  Routine routine(Key key) {
    return Objects.requireNonNull(routines.get(key), key::toString);
  }

  List<State> states() {
    return states;
  }

  /** Those outside tokens, lookaheads and skipped text. */
  List<Doubt> doubts() {
    return doubts;
  }

  /** Builds one production from its end to its start. */
  private final class Builder {
    private final Routine routine;
    private final Body body;
    private final int firstState = states.size();
    private final List<State> loop = new ArrayList<>();
    private boolean notesDoubts;

    Builder(Routine routine, Body body) {
      this.routine = routine;
      this.body = body;
      this.notesDoubts = routine.isOutsideTokens();
    }

    State add(Kind kind, State... next) {
      State state = new State(kind, routine, states.size());
      state.next.addAll(List.of(next));
      states.add(state);
      return state;
    }

    private State numbered(Kind kind, int number, State next) {
      State state = add(kind, next);
      state.number = number;
      return state;
    }

    private State read(CodePointSet chars, State next) {
      State state = chars.isEmpty() ? add(Kind.FORK) : add(Kind.READ, next);
      state.chars = chars;
      return state;
    }

    /** The state where a term begins, given the one after it. */
    State build(Term term, State next, Ahead follow) {
      if (term instanceof Term.Literal literal) {
        State state = literal.keyword() ? add(Kind.KEYWORD_END, next) : next;
        List<CodePointSet> spelling = Lexemes.spelling(literal);
        for (int i = spelling.size() - 1; i >= 0; i--) {
          state = read(spelling.get(i), state);
        }
        return state;
      } else if (term instanceof Term.Chars chars) {
        return read(chars.set(), next);
      } else if (term instanceof Term.Call call) {
        State state = add(Kind.CALL, next);
        state.callee = routine(call.key());
        state.callee.callers.add(state);
        return state;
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
        Ahead inner = body.follows(wrap, follow).get(0);
        return switch (wrap.effect()) {
          case SKIP, SKIP_IF_READ -> add(Kind.SKIP, build(wrap.item(), next, inner));
          case GLUE -> add(Kind.GLUE, build(wrap.item(), next, inner));
          case NON_EMPTY ->
              add(Kind.MUST_READ, build(wrap.item(), add(Kind.HAS_READ, next), inner));
          case AT_START -> next;
        };
      } else if (term instanceof Term.Seq seq) {
        List<Ahead> follows = body.follows(seq, follow);
        State state = next;
        for (int i = seq.items().size() - 1; i >= 0; i--) {
          state = build(seq.items().get(i), state, follows.get(i));
        }
        return state;
      }
      boolean readsNothing = term instanceof Term.Look || term.parts().isEmpty();
      return readsNothing ? next : build(term.parts().get(0), next, follow);
    }

    private State loop(List<Term> terms, State next, Ahead follow) {
      terms.forEach(unused -> loop.add(add(Kind.FORK)));
      boolean noted = notesDoubts;
      for (int i = 0; i < terms.size(); i++) {
        // An operand begins as its rule does, where the same doubts are noted.
        notesDoubts = noted && (i > 0 || routine.key.use() == Key.Use.RULE);
        loop.get(i).next.add(build(terms.get(i), next, follow));
      }
      notesDoubts = noted;
      return loop.get(0);
    }

    private State choice(List<Term> branches, State next, Ahead follow) {
      State fork = add(Kind.FORK);
      branches.forEach(branch -> fork.next.add(build(branch, next, follow)));
      if (notesDoubts && branches.size() > 1) {
        List<Ahead> rivals = body.rivals(branches, follow);
        // Lookahead leaves out the branch that only groups infix operators in another way.
        boolean regroups =
            Terms.items(branches.get(branches.size() - 1)).contains(Term.Signal.REGROUP);
        for (int i = 0; i < branches.size() - 1; i++) {
          doubt(new Doubt(fork, i, branches.get(i)), regroups || isAnything(rivals.get(i)));
        }
      }
      return fork;
    }

    private State repeat(Term.Repeat repeat, State next, Ahead follow) {
      if ((long) repeat.min() * Terms.size(repeat) + states.size() - firstState > MAX_STATES) {
        return add(Kind.FORK);
      }
      Ahead inner = body.follows(repeat, follow).get(0);
      Term further = Terms.seq(repeat.separator(), repeat.item());
      boolean doubtful =
          isAnything(body.rivals(further, follow))
              || (repeat.min() == 0 && isAnything(body.rivals(repeat.item(), follow)));
      int optional = repeat.max() - repeat.min();
      State state = next;
      int required = repeat.min();
      if (optional > MAX_OPTIONAL) {
        State fork = add(Kind.FORK);
        State item = build(repeat.item(), add(Kind.HAS_READ, fork), inner);
        Ahead afterSeparator = body.follows(repeat, follow).get(1);
        State separator = build(repeat.separator(), item, afterSeparator);
        fork.next.addAll(List.of(add(Kind.MUST_READ, separator), next));
        doubt(new Doubt(fork, 0, further), doubtful);
        state = required == 0 ? option(repeat, item, next, doubtful) : item;
        required--;
      } else {
        for (int i = 0; i < optional; i++) {
          State item = build(repeat.item(), add(Kind.HAS_READ, state), inner);
          state = option(repeat, item, next, doubtful);
        }
      }
      for (int i = 0; i < required; i++) {
        state = build(repeat.item(), state, inner);
      }
      return state;
    }

    private State option(Term.Repeat repeat, State item, State next, boolean doubtful) {
      State fork = add(Kind.FORK, add(Kind.MUST_READ, item), next);
      doubt(new Doubt(fork, 0, repeat.item()), doubtful);
      return fork;
    }

    private void doubt(Doubt doubt, boolean doubtful) {
      if (doubtful && notesDoubts) {
        doubts.add(doubt);
      }
    }
  }

  private static boolean isAnything(Ahead rivals) {
    return rivals.any() || !rivals.lexemes().isEmpty();
  }
}
