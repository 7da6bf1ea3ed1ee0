package dev.naur.processor.rewrite;

import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes neighbouring branches that begin alike count as one until they part. */
final class Merging {
  private final Ids ids;

  Merging(Ids ids) {
    this.ids = ids;
  }

  /** The choice of these branches, with those that have run out last. */
  Term choice(List<Term> branches) {
    List<List<Term>> going = new ArrayList<>();
    List<Term> runOut = new ArrayList<>();
    for (Term branch : branches) {
      if (Terms.items(branch).stream().allMatch(Terms::isEnding)) {
        runOut.add(branch);
      } else if (!branch.equals(Terms.FAIL)) {
        going.add(Terms.items(branch));
      }
    }
    List<Term> merged = new ArrayList<>();
    for (int from = 0, to; from < going.size(); from = to) {
      to = from + 1;
      while (to < going.size() && beginAlike(going.get(from), going.get(to))) {
        to++;
      }
      merged.add(merge(going.subList(from, to)));
      putOperandFirst(merged);
      putShorterLast(merged);
    }
    merged.addAll(runOut);
    return Terms.choice(merged);
  }

  /** All operators of a rank begin with it and their left operand, so the next item decides. */
  private static boolean beginAlike(List<Term> a, List<Term> b) {
    int count = a.get(0) instanceof Term.Rank ? Math.min(3, Math.min(a.size(), b.size())) : 1;
    return alike(new Term.Seq(a.subList(0, count)), new Term.Seq(b.subList(0, count)));
  }

  private Term merge(List<List<Term>> group) {
    List<Term> first = group.get(0);
    if (group.size() == 1) {
      return Terms.seq(first);
    }
    int shared = 1;
    while (allAlikeAt(group, shared)) {
      shared++;
    }
    List<Term> rests = new ArrayList<>();
    for (List<Term> items : group) {
      for (int i = 0; i < shared; i++) {
        share(first.get(i), items.get(i));
      }
      rests.add(Terms.seq(items.subList(shared, items.size())));
    }
    return Terms.seq(Terms.seq(first.subList(0, shared)), choice(rests));
  }

  private static boolean allAlikeAt(List<List<Term>> group, int index) {
    return group.stream()
        .allMatch(
            items ->
                index < items.size()
                    && !Terms.isEnding(items.get(index))
                    && alike(group.get(0).get(index), items.get(index)));
  }

  /** Whether they are the same but for the numbers of marks and notes. */
  private static boolean alike(Term a, Term b) {
    if (a.getClass() != b.getClass() || a.parts().size() != b.parts().size()) {
      return false;
    }
    for (int i = 0; i < a.parts().size(); i++) {
      if (!alike(a.parts().get(i), b.parts().get(i))) {
        return false;
      }
    }
    return a instanceof Term.Mark || a instanceof Term.Taken || a.with(b.parts()).equals(b);
  }

  private void share(Term kept, Term dropped) {
    if (kept instanceof Term.Mark a && dropped instanceof Term.Mark b) {
      ids.merge(a.id(), b.id());
    } else if (kept instanceof Term.Taken a && dropped instanceof Term.Taken b) {
      ids.merge(a.id(), b.id());
    }
    for (int i = 0; i < kept.parts().size(); i++) {
      share(kept.parts().get(i), dropped.parts().get(i));
    }
  }

  /**
   * Operators of different ranks cannot merge, nor can a keyword with the same word before {@code
   * ~}. The one that runs out still comes after the other.
   */
  private static void putShorterLast(List<Term> merged) {
    for (int i = merged.size() - 1; i > 0; i--) {
      List<Term> before = written(merged.get(i - 1));
      List<Term> after = written(merged.get(i));
      if (before.isEmpty()
          || before.size() >= after.size()
          || !alike(new Term.Seq(before), new Term.Seq(after.subList(0, before.size())))) {
        return;
      }
      Collections.swap(merged, i, i - 1);
    }
  }

  /** The items of a branch, as they were written. */
  private static List<Term> written(Term branch) {
    return Terms.items(branch).stream()
        .filter(item -> !Terms.isEnding(item) && !(item instanceof Term.Rank))
        .map(Merging::withoutKeywords)
        .toList();
  }

  private static Term withoutKeywords(Term term) {
    if (term instanceof Term.Literal literal) {
      return new Term.Literal(literal.text(), literal.cases(), false);
    }
    return term.map(Merging::withoutKeywords);
  }

  /**
   * A right operand and an enclosed use of the same rule take different operators, so they cannot
   * merge. Trying the operand first still joins an {@code else} to the nearest {@code if}.
   */
  private static void putOperandFirst(List<Term> merged) {
    int last = merged.size() - 1;
    if (last > 0
        && Terms.unmarked(Terms.items(merged.get(last)).get(0)) instanceof Term.Call operand
        && Terms.unmarked(Terms.items(merged.get(last - 1)).get(0)) instanceof Term.Call enclosed
        && operand.key().use() == Key.Use.OPERAND
        && operand.key().as(Key.Use.RULE, 0).equals(enclosed.key())) {
      Collections.swap(merged, last, last - 1);
    }
  }
}
