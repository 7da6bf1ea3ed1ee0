package dev.naur.grammar.internal.automata;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A nondeterministic automaton for a term, if its language is plainly regular. */
final class Nfa {
  private static final int MAX_STATES = 40_000;
  private static final int MAX_DEPTH = 60;

  /** For each state the code points that it reads, or null if it moves without reading. */
  final List<@Nullable CodePointSet> reads = new ArrayList<>();

  final List<List<Integer>> targets = new ArrayList<>();
  final int start;
  boolean regular = true;

  private final NormalForm form;
  private final List<Term.Reduce> alternatives;
  private final boolean loose;

  /** The first and the following state of each iteration. */
  private final List<int[]> iterations = new ArrayList<>();

  /** The productions being built, each with its start and the state that it ends in. */
  private final Map<ProductionId, int[]> active = new HashMap<>();

  /**
   * Its first states accept, one for each alternative that is told apart, or just one.
   *
   * @param loose whether it may accept more than the term does, where that is not regular
   */
  Nfa(NormalForm form, Term term, List<Term.Reduce> alternatives, boolean loose) {
    this.form = form;
    this.loose = loose;
    this.alternatives = alternatives;
    do {
      state(null);
    } while (reads.size() < alternatives.size());
    this.start = build(term, 0, 0);
  }

  boolean accepts(int state) {
    return state == 0 || state < alternatives.size();
  }

  /**
   * Whether the order of each state's targets is the order of preference. It is not if an iteration
   * may match nothing, as the engine would pass over that.
   */
  boolean keepsOrder() {
    return iterations.stream().noneMatch(iteration -> isNullable(iteration[0], iteration[1]));
  }

  private boolean isNullable(int from, int to) {
    Set<Integer> seen = new HashSet<>(List.of(from));
    Deque<Integer> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty() && !seen.contains(to)) {
      int state = pending.pop();
      if (reads.get(state) == null) {
        targets.get(state).stream().filter(seen::add).forEach(pending::push);
      }
    }
    return seen.contains(to);
  }

  private int iteration(Term term, int next) {
    int from = build(term, next, 0);
    iterations.add(new int[] {from, next});
    return from;
  }

  private int state(@Nullable CodePointSet read, Integer... next) {
    regular &= reads.size() < MAX_STATES;
    reads.add(read);
    targets.add(new ArrayList<>(List.of(next)));
    return reads.size() - 1;
  }

  /**
   * Returns a state from which the term leads to {@code next}.
   *
   * @param loop the number of the first state of the loop that the term stands in
   */
  private int build(Term term, int next, int loop) {
    int from = next;
    if (!regular) {
      return next;
    } else if (term instanceof Term.Literal literal) {
      List<CodePointSet> spelling = Spelling.of(literal);
      if (spelling.stream().anyMatch(Spelling.SURROGATES::intersects)) {
        return unknown(next);
      }
      regular &= loose || !literal.keyword();
      for (int i = spelling.size() - 1; i >= 0; i--) {
        from = state(spelling.get(i), from);
      }
    } else if (term instanceof Term.Chars chars) {
      from = state(chars.set(), next);
    } else if (term instanceof Term.Seq || term instanceof Term.Mark) {
      for (int i = term.parts().size() - 1; i >= 0; i--) {
        from = build(term.parts().get(i), from, loop);
      }
    } else if (term instanceof Term.Choice choice) {
      from = state(null);
      for (Term branch : choice.branches()) {
        int first = build(branch, next, loop);
        targets.get(from).add(first);
      }
    } else if (term instanceof Term.Repeat repeat) {
      from = repeat(repeat, next);
    } else if (term instanceof Term.Call call) {
      from = call(call.key(), next);
    } else if (term instanceof Term.Loop states) {
      from = reads.size();
      states.states().forEach(unused -> state(null));
      for (int i = 0; i < states.states().size(); i++) {
        int first = build(states.states().get(i), next, from);
        targets.get(from + i).add(first);
      }
    } else if (term instanceof Term.Goto jump) {
      regular &= loose || jump.ceiling() == 0;
      from = loop + jump.state();
    } else if (term instanceof Term.Except except
        && except.item() instanceof Term.Chars a
        && except.excluded() instanceof Term.Chars b) {
      from = state(a.set().minus(b.set()), next);
    } else if (term instanceof Term.Reduce && active.isEmpty() && alternatives.size() > 1) {
      from = alternatives.indexOf(term);
    } else if (!Terms.isEnding(term) && term != Term.Signal.LEFT && term != Term.Signal.REGROUP) {
      regular &= loose;
      from = withoutTests(term, next, loop);
    }
    return from;
  }

  private int withoutTests(Term term, int next, int loop) {
    if (term instanceof Term.Longest
        || term instanceof Term.Except
        || Terms.is(term, Term.Effect.REMEMBER)) {
      return build(term.parts().get(0), next, loop);
    }
    return term instanceof Term.Look || term instanceof Term.Rank ? next : unknown(next);
  }

  /** Stands for what no automaton matches. In a loose one, that is any text. */
  private int unknown(int next) {
    regular &= loose;
    int from = state(null, next);
    int reading = state(CodePointSet.ALL, from);
    targets.get(from).add(reading);
    return from;
  }

  private int repeat(Term.Repeat repeat, int next) {
    Term further = Terms.seq(repeat.separator(), repeat.item());
    int from = next;
    if (repeat.max() == Term.UNBOUNDED) {
      from = state(null, next);
      int first = iteration(further, from);
      targets.get(from).add(0, first);
    } else {
      for (int i = repeat.max(); i > Math.max(repeat.min(), 1) && regular; i--) {
        from = state(null, iteration(further, from), next);
      }
    }
    for (int i = 1; i < repeat.min() && regular; i++) {
      from = build(further, from, 0);
    }
    from = iteration(repeat.item(), from);
    return repeat.min() == 0 ? state(null, from, next) : from;
  }

  private int call(ProductionId key, int next) {
    int[] outer = active.get(key);
    if (outer != null || active.size() > MAX_DEPTH) {
      // Recursion is regular only at the very end.
      return outer != null && outer[1] == next ? outer[0] : unknown(next);
    }
    int from = state(null);
    active.put(key, new int[] {from, next});
    int first = build(form.get(key).body(), next, 0);
    targets.get(from).add(first);
    active.remove(key);
    return from;
  }
}
