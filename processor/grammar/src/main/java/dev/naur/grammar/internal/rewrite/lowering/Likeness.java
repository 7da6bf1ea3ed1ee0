package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.normal.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The two ways in which items can be the same. The two {@code <e>} of {@code 'if' <e> %prec 2 |
 * 'if' <e> 'else' …} are written alike, but do not run alike: the first takes no looser operator.
 */
public final class Likeness {
  /**
   * What a mark was lowered from.
   *
   * @param glued whether a {@code ~} that has an effect stands before it
   */
  private record Written(Expr item, boolean glued) {}

  private final Map<Integer, Written> written = new HashMap<>();

  void remember(int mark, Expr item, boolean glued) {
    written.put(mark, new Written(item, glued));
  }

  /** Sets an item apart from those written alike, as it has come to mean something else. */
  public void forget(Term item) {
    if (item instanceof Term.Mark mark) {
      written.remove(mark.id());
    }
  }

  /** Whether they are the same item, labels aside. So are {@code 'a'+} and {@code 'a'{1,}}. */
  boolean areWrittenAlike(Term a, Term b) {
    if (runAlike(a, b)) {
      return true;
    }
    Written x = a instanceof Term.Mark mark ? written.get(mark.id()) : null;
    Written y = b instanceof Term.Mark mark ? written.get(mark.id()) : null;
    return x != null && y != null && x.glued() == y.glued() && areSame(x.item(), y.item());
  }

  private static boolean areSame(Expr a, Expr b) {
    Expr x = Lowering.unwrapped(a);
    Expr y = Lowering.unwrapped(b);
    return x.getClass() == y.getClass()
        && attributes(x).equals(attributes(y))
        && allPairs(x.parts(), y.parts(), Likeness::areSame);
  }

  /** All that an expression says beside its kind, its parts and its place. */
  private static List<Object> attributes(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return List.of(e.text(), e.ignoreCase());
    } else if (expr instanceof Expr.Chars e) {
      return List.of(e.set(), e.shown());
    } else if (expr instanceof Expr.Ref e) {
      return List.of(e.name(), Optional.ofNullable(e.above()));
    } else if (expr instanceof Expr.BackReference e) {
      return List.of(e.label());
    } else if (expr instanceof Expr.Layout e) {
      return List.of(e.marker());
    } else if (expr instanceof Expr.Skipping e) {
      return List.of(Printer.print(e.skip()));
    } else if (expr instanceof Expr.Repeat e) {
      return List.of(e.min(), e.max());
    } else if (expr instanceof Expr.Separated e) {
      return List.of(e.mayBeEmpty());
    }
    return expr instanceof Expr.Lookahead e ? List.of(e.negated()) : List.of();
  }

  /** Whether one can stand for both: they differ at most in the numbers of marks and flags. */
  static boolean runAlike(Term a, Term b) {
    boolean onlyParts =
        a instanceof Term.Mark
            || a instanceof Term.BranchTaken
            || a instanceof Term.Seq
            || a instanceof Term.Choice;
    return a.getClass() == b.getClass()
        && allPairs(a.parts(), b.parts(), Likeness::runAlike)
        && (onlyParts || a.with(b.parts()).equals(b));
  }

  private static <T> boolean allPairs(List<T> ours, List<T> theirs, BiPredicate<T, T> alike) {
    boolean holds = ours.size() == theirs.size();
    for (int i = 0; holds && i < ours.size(); i++) {
      holds = alike.test(ours.get(i), theirs.get(i));
    }
    return holds;
  }
}
