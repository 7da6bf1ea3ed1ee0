package dev.naur.grammar.internal.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
      if (fails(item)) {
        return FAIL;
      }
      if (item instanceof Term.Seq seq) {
        flat.addAll(seq.items());
      } else {
        flat.add(item);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Term.Seq(List.copyOf(flat));
  }

  /** A choice of the branches that can match, or its only one. */
  public static Term choice(List<Term> branches) {
    List<Term> possible = new ArrayList<>();
    for (Term branch : branches) {
      if (!fails(branch)) {
        possible.add(branch);
      }
    }
    return possible.size() == 1 ? possible.get(0) : new Term.Choice(List.copyOf(possible));
  }

  /** Whether it is {@link #FAIL}. */
  public static boolean fails(Term term) {
    return term instanceof Term.Choice choice && choice.branches().isEmpty();
  }

  /** The items of a sequence. Anything else is its own only item. */
  public static List<Term> items(Term term) {
    return term instanceof Term.Seq seq ? seq.items() : List.of(term);
  }

  /** The first item of a term that has one. */
  public static Term first(Term term) {
    return items(term).get(0);
  }

  /** The items after the {@link #first}. */
  public static Term rest(Term term) {
    List<Term> items = items(term);
    return seq(items.subList(1, items.size()));
  }

  /** The branches of a choice. Anything else is its own only branch. */
  public static List<Term> branches(Term term) {
    return term instanceof Term.Choice choice ? choice.branches() : List.of(term);
  }

  /** Whether it only records that a branch has ended. */
  public static boolean isEnding(Term term) {
    return term instanceof Term.Reduce
        || term instanceof Term.BranchTaken
        || term instanceof Term.Goto;
  }

  public static boolean is(Term term, Term.Effect effect) {
    return term instanceof Term.Wrap wrap && wrap.effect() == effect;
  }

  /** The number of the skip that the term itself runs, or {@link ProductionId#NO_SKIP}. */
  public static int skipOf(Term term) {
    if (term instanceof Term.Wrap wrap) {
      return switch (wrap.effect()) {
        case SKIP, SKIP_IF_READ, SKIP_FIRST -> wrap.number();
        default -> ProductionId.NO_SKIP;
      };
    }
    return term instanceof Term.Look look ? look.skip() : ProductionId.NO_SKIP;
  }

  public static Term unmarked(Term term) {
    return term instanceof Term.Mark mark ? unmarked(mark.item()) : term;
  }

  /** The call that an item is, marked or glued or neither; or null. */
  public static Term.@Nullable Call plainCall(Term item) {
    if (item instanceof Term.Mark || is(item, Term.Effect.GLUE)) {
      return plainCall(item.parts().get(0));
    }
    return item instanceof Term.Call call ? call : null;
  }

  public static Term withoutJumps(Term term) {
    return term instanceof Term.Goto ? EMPTY : term.map(Terms::withoutJumps);
  }

  /** The term and all inside it, in order. */
  public static List<Term> all(Term root) {
    return all(root, Term.class);
  }

  /** Those of one kind among {@link #all(Term)}. */
  public static <T extends Term> List<T> all(Term root, Class<T> kind) {
    List<T> all = new ArrayList<>();
    collect(root, kind, all);
    return all;
  }

  private static <T extends Term> void collect(Term term, Class<T> kind, List<T> all) {
    if (kind.isInstance(term)) {
      all.add(kind.cast(term));
    }
    for (Term part : term.parts()) {
      collect(part, kind, all);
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
      size += CaptureSites.all(reduce.value()).size();
    }
    for (Term part : term.parts()) {
      size += size(part);
    }
    return size;
  }
}
