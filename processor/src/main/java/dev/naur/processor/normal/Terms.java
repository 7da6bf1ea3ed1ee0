package dev.naur.processor.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Ways to make terms and to look into them. */
public final class Terms {
  public static final Term EMPTY = new Term.Seq(List.of());
  public static final Term FAIL = new Term.Choice(List.of());

  private Terms() {}

  public static Term seq(Term... items) {
    return seq(List.of(items));
  }

  /** A flat sequence, or its only item. */
  public static Term seq(List<Term> items) {
    List<Term> flat = new ArrayList<>();
    for (Term item : items) {
      if (item.equals(FAIL)) {
        return FAIL;
      }
      flat.addAll(items(item));
    }
    return flat.size() == 1 ? flat.get(0) : new Term.Seq(List.copyOf(flat));
  }

  /** A choice of the branches that can match, or its only one. */
  public static Term choice(List<Term> branches) {
    List<Term> possible = branches.stream().filter(branch -> !branch.equals(FAIL)).toList();
    return possible.size() == 1 ? possible.get(0) : new Term.Choice(possible);
  }

  /** The items of a sequence. Anything else is its own only item. */
  public static List<Term> items(Term term) {
    return term instanceof Term.Seq seq ? seq.items() : List.of(term);
  }

  /** The branches of a choice. Anything else is its own only branch. */
  public static List<Term> branches(Term term) {
    return term instanceof Term.Choice choice ? choice.branches() : List.of(term);
  }

  /** Whether it only records that a branch has ended. */
  public static boolean isEnding(Term term) {
    return term instanceof Term.Reduce || term instanceof Term.Taken || term instanceof Term.Goto;
  }

  public static boolean is(Term term, Term.Effect effect) {
    return term instanceof Term.Wrap wrap && wrap.effect() == effect;
  }

  public static Term unmarked(Term term) {
    return term instanceof Term.Mark mark ? unmarked(mark.item()) : term;
  }

  public static Term withoutJumps(Term term) {
    return term instanceof Term.Goto ? EMPTY : term.map(Terms::withoutJumps);
  }

  /** The term and all inside it, in order. */
  public static List<Term> all(Term root) {
    List<Term> all = new ArrayList<>();
    collect(root, all);
    return all;
  }

  public static <T extends Term> List<T> all(Term root, Class<T> kind) {
    return all(root).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static void collect(Term term, List<Term> all) {
    all.add(term);
    for (Term part : term.parts()) {
      collect(part, all);
    }
  }

  public static boolean any(Term term, Predicate<Term> test) {
    if (test.test(term)) {
      return true;
    }
    for (Term part : term.parts()) {
      if (any(part, test)) {
        return true;
      }
    }
    return false;
  }

  /** A measure of how much code it makes. */
  public static int size(Term term) {
    int size = 1;
    if (term instanceof Term.Reduce reduce && reduce.value() != null) {
      size += Sites.all(reduce.value()).size();
    }
    for (Term part : term.parts()) {
      size += size(part);
    }
    return size;
  }
}
