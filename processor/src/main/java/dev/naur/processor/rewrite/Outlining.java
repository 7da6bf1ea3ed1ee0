package dev.naur.processor.rewrite;

import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Sites;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves runs of branches into productions of their own, where a method would grow too large. */
final class Outlining {
  /** Compiled, so many terms stay under the 8,000 bytes past which HotSpot only interprets. */
  private static final int MAX_SIZE = 260;

  private static final int PART_SIZE = 200;

  private final Map<Key, Production> productions = new LinkedHashMap<>();
  private int parts;

  static NormalForm outline(NormalForm form) {
    Outlining outlining = new Outlining();
    for (Production p : form.productions().values()) {
      outlining.productions.put(p.key(), p);
      if (Terms.size(p.body()) > MAX_SIZE) {
        outlining.productions.put(p.key(), p.with(outlining.outline(p, p.body(), true)));
      }
    }
    return new NormalForm(outlining.productions);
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
      return new Term.Loop(states);
    } else if (term instanceof Term.Except except) {
      // What is excluded becomes a table, not code.
      return new Term.Except(outline(owner, except.item(), atStart), except.excluded());
    } else if (!(term instanceof Term.Choice) || Terms.size(term) <= PART_SIZE / 2) {
      return term.map(part -> outline(owner, part, atStart && term instanceof Term.Longest));
    }
    List<Term> branches = new ArrayList<>();
    List<Term> run = new ArrayList<>();
    Term runEnding = null;
    int size = 0;
    for (Term whole : term.parts()) {
      Term branch = outline(owner, whole, false);
      Term ending = atStart ? ending(branch) : isPlainText(branch) ? Terms.EMPTY : null;
      if (runEnding != null
          && (!runEnding.equals(ending) || size + Terms.size(branch) > PART_SIZE)) {
        branches.add(part(owner, run, runEnding, atStart));
        run = new ArrayList<>();
        size = 0;
      }
      runEnding = ending;
      (ending == null ? branches : run).add(branch);
      size += ending == null ? 0 : Terms.size(branch);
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
    if (jumps.size() > 1 || Loops.isHidden(branch)) {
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
                || t instanceof Term.Call
                || t instanceof Term.Signal
                || t instanceof Term.Rank);
  }

  private Term part(Production owner, List<Term> run, Term ending, boolean alternatives) {
    Key key = owner.key().as(Key.Use.PART, ++parts);
    if (key.context() == Key.Context.TOKEN) {
      key = new Key(key.rule(), Key.Context.LEXICAL, key.use(), key.number());
    }
    boolean valued = alternatives && owner.valued();
    productions.put(key, new Production(key, Terms.withoutJumps(Terms.choice(run)), valued, null));
    Term call = new Term.Call(key, !alternatives, true);
    if (!alternatives) {
      return call;
    }
    // No other mark of the production is as high as this.
    int id = valued ? Terms.size(owner.body()) + parts : 0;
    return Terms.seq(
        valued ? new Term.Mark(id, call) : call,
        new Term.Reduce(new Sites(), null, null, id),
        ending);
  }
}
