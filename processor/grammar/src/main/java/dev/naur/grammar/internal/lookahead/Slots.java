package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is known of the texts that one production remembers for its {@code $label}s. */
public final class Slots {
  private final Map<Integer, List<Term>> items = new HashMap<>();

  /** Those that may be read before their label has matched, as in {@code q:'a'? $q}. */
  private final BitSet maybeUnset = new BitSet();

  public Slots(Term body) {
    visit(body, new BitSet());
  }

  /** Whether a term remembers or recalls, and so cannot leave the match of its production. */
  public static boolean areUsedIn(Term term) {
    return Terms.any(
        term, part -> part instanceof Term.Recall || Terms.is(part, Term.Effect.REMEMBER));
  }

  /** The terms whose text a slot may hold. */
  public List<Term> sources(int slot) {
    List<Term> sources = new ArrayList<>(items.getOrDefault(slot, List.of()));
    if (maybeUnset.get(slot)) {
      sources.add(Terms.EMPTY);
    }
    return sources;
  }

  /** Adds to the slots that are surely set those that the term sets. */
  private void visit(Term term, BitSet set) {
    boolean remembers = Terms.is(term, Term.Effect.REMEMBER);
    boolean inOrder = remembers || term instanceof Term.Seq || term instanceof Term.Mark;
    for (Term part : term.parts()) {
      visit(part, inOrder ? set : (BitSet) set.clone());
    }
    if (remembers && term instanceof Term.Wrap wrap) {
      items.computeIfAbsent(wrap.number(), unused -> new ArrayList<>()).add(wrap.item());
      set.set(wrap.number());
    } else if (term instanceof Term.Recall recall && !set.get(recall.slot())) {
      maybeUnset.set(recall.slot());
    }
  }
}
