package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Slots;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.recursion.LeftRecursionRewrite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves runs of branches into productions of their own, where a method would grow too large. */
final class MethodSplitting {
  /** Compiled, so many terms stay under the 8,000 bytes past which HotSpot only interprets. */
  private static final int MAX_SIZE = 260;

  private static final int PART_SIZE = 200;

  /** A smaller choice is not worth a call. */
  private static final int MIN_SIZE = 100;

  private final Map<ProductionId, Production> productions = new LinkedHashMap<>();
  private int parts;

  /** No mark of the production in hand is higher. */
  private int highestMark;

  private MethodSplitting() {}

  static NormalForm split(NormalForm form) {
    MethodSplitting splitting = new MethodSplitting();
    form.productions().values().forEach(splitting::add);
    return form.with(splitting.productions);
  }

  private void add(Production production) {
    // It goes in first, to stand before its parts.
    productions.put(production.key(), production);
    int size = Terms.size(production.body());
    // The contest is only a list, which never becomes a method.
    if (size > MAX_SIZE && production.key().use() != ProductionId.Use.CONTEST) {
      highestMark = size;
      productions.put(
          production.key(), production.with(outline(production, production.body(), true)));
    }
  }

  /**
   * Outlines inside a term.
   *
   * @param atStart whether nothing of the production comes before it, so that its branches are
   *     whole alternatives
   */
  private Term outline(Production owner, Term term, boolean atStart) {
    if (term instanceof Term.Loop loop) {
      List<Term> states = new ArrayList<>();
      for (Term state : loop.states()) {
        states.add(outline(owner, state, states.isEmpty()));
      }
      return loop.with(states);
    } else if (term instanceof Term.Except except) {
      // What is excluded becomes a table, not code.
      boolean isWhole = atStart && !Slots.areUsedIn(except.excluded());
      return new Term.Except(outline(owner, except.item(), isWhole), except.excluded());
    } else if (term instanceof Term.Choice choice && Terms.size(choice) > MIN_SIZE) {
      return outlineRuns(owner, choice, atStart);
    }
    return term.map(part -> outline(owner, part, atStart && term instanceof Term.Longest));
  }

  /** Replaces each run of branches that end alike, and can move, by a call. */
  private Term outlineRuns(Production owner, Term.Choice choice, boolean atStart) {
    List<Term> branches = new ArrayList<>();
    List<Term> run = new ArrayList<>();
    Term runEnding = null;
    int runSize = 0;
    for (Term whole : choice.branches()) {
      Term branch = outline(owner, whole, false);
      Term ending = atStart ? ending(branch) : isPlainText(branch) ? Terms.EMPTY : null;
      int size = Terms.size(branch);
      if (runEnding != null && (!runEnding.equals(ending) || runSize + size > PART_SIZE)) {
        branches.add(part(owner, run, runEnding, atStart));
        run = new ArrayList<>();
        runSize = 0;
      }
      runEnding = ending;
      if (ending == null) {
        branches.add(branch);
      } else {
        run.add(branch);
        runSize += size;
      }
    }
    if (runEnding != null) {
      branches.add(part(owner, run, runEnding, atStart));
    }
    return Terms.choice(branches);
  }

  /**
   * The one jump that ends a whole alternative, nothing if it has none, or null if it must stay.
   */
  private static @Nullable Term ending(Term branch) {
    List<Term.Goto> jumps = Terms.all(branch, Term.Goto.class).stream().distinct().toList();
    if (jumps.size() > 1 || LeftRecursionRewrite.isHidden(branch)) {
      return null;
    }
    return jumps.isEmpty() ? Terms.EMPTY : jumps.get(0).ceiling() == 0 ? jumps.get(0) : null;
  }

  private static boolean isPlainText(Term branch) {
    return !Terms.any(
        branch,
        t ->
            Terms.isEnding(t)
                || t instanceof Term.Mark
                || t instanceof Term.Recall
                || Terms.is(t, Term.Effect.REMEMBER)
                || t instanceof Term.Call
                || t instanceof Term.Signal
                || t instanceof Term.Rank);
  }

  private Term part(Production owner, List<Term> run, Term ending, boolean alternatives) {
    ProductionId key = owner.key().as(ProductionId.Use.PART, ++parts);
    if (key.context() == ProductionId.Context.TOKEN) {
      key = new ProductionId(key.rule(), ProductionId.Context.LEXICAL, key.use(), key.number());
    }
    boolean valued = alternatives && owner.valued();
    productions.put(key, new Production(key, Terms.withoutJumps(Terms.choice(run)), valued, null));
    Term call = new Term.Call(key, !alternatives, true);
    if (!alternatives) {
      return call;
    }
    int id = valued ? highestMark + parts : 0;
    return Terms.seq(
        valued ? new Term.Mark(id, call) : call,
        new Term.Reduce(new CaptureSites(), null, null, id),
        ending);
  }
}
