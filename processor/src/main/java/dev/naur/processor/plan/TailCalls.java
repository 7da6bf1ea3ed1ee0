package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.graph.Output;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the calls that a production makes of itself when it has nothing more to read. */
public final class TailCalls {
  private final Simplifier simplifier;
  private final MethodId method;
  private final TermLookahead body;
  private final CaptureUses captures;
  private final boolean mayRerun;
  private final Set<Term> calls = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each end of an alternative that may come after such a call, the marks around the call. */
  private final IdentityHashMap<Term, Set<Integer>> ends = new IdentityHashMap<>();

  TailCalls(
      Simplifier simplifier, MethodId method, Term term, TermLookahead body, CaptureUses captures) {
    this.simplifier = simplifier;
    this.method = method;
    this.body = body;
    this.captures = captures;
    this.mayRerun = !body.first(term).nullable() || body.first(term).tested();
    // A node or a span would need to know where each round began.
    if (method.output() != Output.TREE && !captures.needsSpan(CaptureSites.WHOLE)) {
      find(term, new HashSet<>());
    }
  }

  /**
   * Whether a call in this production may become a jump. It may not if the engine counts it as
   * nesting, as it does one that is last only because an empty rule after it has been inlined.
   */
  static boolean continuesList(Term.Call call, ProductionId production) {
    return call.target().equals(production) && call.continuesList();
  }

  public boolean isEmpty() {
    return calls.isEmpty();
  }

  /** Whether the production can fail to match, so that a round may have to run again. */
  public boolean mayRerun() {
    return mayRerun;
  }

  boolean areIn(Term term) {
    return !isEmpty() && Terms.any(term, calls::contains);
  }

  /** The marks that take the value of a tail call, or null if this end comes after none. */
  public @Nullable Set<Integer> before(Term.Reduce end) {
    return ends.get(end);
  }

  /** Tells whether the term may end with such a call, and adds the marks around those. */
  private boolean find(Term term, Set<Integer> marks) {
    if (term instanceof Term.Call call) {
      return continuesList(call, method.key())
          && simplifier.outputOf(call, method.output()) == method.output()
          && calls.add(call);
    } else if (term instanceof Term.Seq seq) {
      return inSequence(seq.items(), marks);
    } else if (term instanceof Term.Choice choice) {
      boolean found = false;
      for (Term branch : choice.branches()) {
        found |= find(branch, marks);
      }
      return found;
    } else if (term instanceof Term.Mark mark
        && !captures.needsSpan(mark.id())
        && find(mark.item(), marks)) {
      marks.add(mark.id());
      return true;
    }
    return term instanceof Term.Repeat option
        && option.min() == 0
        && option.max() == 1
        && !body.first(option.item()).nullable()
        && find(option.item(), marks);
  }

  private boolean inSequence(List<Term> items, Set<Integer> marks) {
    int last = items.size() - 1;
    for (; last >= 0 && Terms.isEnding(items.get(last)); last--) {
      if (items.get(last) instanceof Term.BranchTaken flag && captures.gathers(flag.id())) {
        return false;
      }
    }
    Set<Integer> own = new HashSet<>();
    if (last < 0 || !find(items.get(last), own)) {
      return false;
    }
    items.subList(last + 1, items.size()).forEach(ending -> ends.put(ending, own));
    marks.addAll(own);
    return true;
  }
}
