package dev.naur.processor.flow;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A nondeterministic automaton for a term, if its language is plainly regular. */
final class Nfa {
  static final int ACCEPT = 0;

  private static final int MAX_STATES = 40_000;
  private static final int MAX_DEPTH = 60;
  private static final CodePointSet SURROGATES = CodePointSet.range(0xD800, 0xDFFF);

  /** For each state the code points that it reads, or null if it moves without reading. */
  final List<@Nullable CodePointSet> reads = new ArrayList<>();

  final List<List<Integer>> targets = new ArrayList<>();
  final int start;
  boolean regular = true;

  private final NormalForm form;

  /** The productions being built, each with its start and the state that it ends in. */
  private final Map<Key, int[]> active = new HashMap<>();

  Nfa(NormalForm form, Term term) {
    this.form = form;
    this.start = build(term, state(null), 0);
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
      List<CodePointSet> spelling = Lexemes.spelling(literal);
      for (int i = spelling.size() - 1; i >= 0; i--) {
        regular &= !literal.keyword() && !spelling.get(i).intersects(SURROGATES);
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
      regular &= jump.ceiling() == 0;
      from = loop + jump.state();
    } else if (term instanceof Term.Except except
        && except.item() instanceof Term.Chars a
        && except.excluded() instanceof Term.Chars b) {
      from = state(a.set().minus(b.set()), next);
    } else {
      regular &= Terms.isEnding(term) || term == Term.Signal.LEFT || term == Term.Signal.REGROUP;
    }
    return from;
  }

  private int repeat(Term.Repeat repeat, int next) {
    Term further = Terms.seq(repeat.separator(), repeat.item());
    int from = next;
    if (repeat.max() == Term.UNBOUNDED) {
      from = state(null, next);
      int first = build(further, from, 0);
      targets.get(from).add(first);
    } else {
      for (int i = repeat.max(); i > Math.max(repeat.min(), 1) && regular; i--) {
        from = state(null, build(further, from, 0), next);
      }
    }
    for (int i = 1; i < repeat.min() && regular; i++) {
      from = build(further, from, 0);
    }
    from = build(repeat.item(), from, 0);
    return repeat.min() == 0 ? state(null, from, next) : from;
  }

  private int call(Key key, int next) {
    int[] outer = active.get(key);
    if (outer != null || active.size() > MAX_DEPTH) {
      // Recursion is regular only at the very end.
      regular &= outer != null && outer[1] == next;
      return outer == null ? next : outer[0];
    }
    int from = state(null);
    active.put(key, new int[] {from, next});
    int first = build(form.get(key).body(), next, 0);
    targets.get(from).add(first);
    active.remove(key);
    return from;
  }
}
