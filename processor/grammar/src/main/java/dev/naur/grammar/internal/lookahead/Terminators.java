package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Finds the branches of a repetition that begin by refusing what comes right after it. In {@code
 * (!(']' $n ']') .)* ']' $n ']'} no lexeme tells an iteration from the end, but both never match.
 */
final class Terminators {
  /**
   * For each repetition, the items after it. One that has been inlined may stand in many places.
   */
  private final IdentityHashMap<Term, List<List<Term>>> followers = new IdentityHashMap<>();

  Terminators(Term body) {
    visit(body);
  }

  private void visit(Term term) {
    List<Term> items = flat(term);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Term.Repeat) {
        followers
            .computeIfAbsent(items.get(i), unused -> new ArrayList<>())
            .add(items.subList(i + 1, items.size()));
      }
      items.get(i).parts().forEach(this::visit);
    }
  }

  /** Those branches of an iteration that may match where the repetition could end. */
  List<Term> unguarded(Term.Repeat repeat, Term iteration) {
    List<List<Term>> places = followers.get(repeat);
    List<Term> items = flat(iteration);
    return Terms.branches(items.size() == 1 ? items.get(0) : iteration).stream()
        .filter(
            branch -> places == null || !places.stream().allMatch(after -> refuses(branch, after)))
        .toList();
  }

  private static boolean refuses(Term branch, List<Term> after) {
    for (Term item : flat(branch)) {
      if (!(item instanceof Term.Look look)) {
        break;
      }
      if (look.negated()
          && Terms.branches(Terms.unmarked(look.item())).stream()
              .anyMatch(refused -> begins(flat(refused), after))) {
        return true;
      }
    }
    return false;
  }

  private static boolean begins(List<Term> prefix, List<Term> items) {
    return prefix.size() <= items.size()
        && plain(Terms.seq(prefix)).equals(plain(Terms.seq(items.subList(0, prefix.size()))));
  }

  /** The items that match one after the other, through marks. */
  private static List<Term> flat(Term term) {
    if (!(term instanceof Term.Seq || term instanceof Term.Mark)) {
      return term instanceof Term.BranchTaken ? List.of() : List.of(term);
    }
    List<Term> items = new ArrayList<>();
    term.parts().forEach(part -> items.addAll(flat(part)));
    return items;
  }

  /** The term without what only values need. */
  private static Term plain(Term term) {
    if (term instanceof Term.Call call) {
      return call.withSilent(true);
    } else if (term instanceof Term.Mark mark) {
      return plain(mark.item());
    }
    return term instanceof Term.BranchTaken ? Terms.EMPTY : term.map(Terminators::plain);
  }
}
