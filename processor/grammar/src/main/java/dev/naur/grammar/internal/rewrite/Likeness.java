package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import java.util.List;
import java.util.Objects;

/** Ways in which two items can be the same. The numbers of marks and notes never count. */
public enum Likeness {
  /** They run alike, so that one can stand for both. */
  LOWERED,

  /**
   * They were written alike. What they got from their place does not count: the rank of their
   * operator, the operators that an operand takes, and whether {@code ~} follows.
   */
  WRITTEN;

  public boolean holds(Term a, Term b) {
    if (a.getClass() != b.getClass() || !holdsButForParts(a, b)) {
      return false;
    }
    List<Term> ours = a.parts();
    List<Term> theirs = b.parts();
    boolean holds = ours.size() == theirs.size();
    for (int i = 0; holds && i < ours.size(); i++) {
      holds = holds(ours.get(i), theirs.get(i));
    }
    return holds;
  }

  private boolean holdsButForParts(Term a, Term b) {
    boolean written = this == WRITTEN;
    if (a instanceof Term.Literal x && b instanceof Term.Literal y) {
      return x.text().equals(y.text())
          && Objects.equals(x.cases(), y.cases())
          && (written || x.keyword() == y.keyword());
    } else if (a instanceof Term.Call x && b instanceof Term.Call y) {
      return written ? x.key().whole().equals(y.key().whole()) : x.equals(y);
    } else if (a instanceof Term.Wrap x && b instanceof Term.Wrap y) {
      return x.effect() == y.effect() || (written && skips(x) && skips(y));
    } else if (a instanceof Term.Rank x && b instanceof Term.Rank y) {
      return written || x.rank() == y.rank();
    }
    return a instanceof Term.Mark
        || a instanceof Term.Taken
        || a instanceof Term.Seq
        || a instanceof Term.Choice
        || a.with(b.parts()).equals(b);
  }

  private static boolean skips(Term.Wrap wrap) {
    return wrap.effect() == Effect.SKIP || wrap.effect() == Effect.SKIP_IF_READ;
  }
}
