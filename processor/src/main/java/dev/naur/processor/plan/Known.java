package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** What is known of the input at the offset, at one place in a method. */
final class Known {
  Skipped skipped = Skipped.NONE;

  /** The next char is one of these, if that has been tested. */
  private @Nullable CodePointSet next;

  /** This literal stands here, if that has been tested. */
  private Term.@Nullable Literal literal;

  /** Whether the literal is known to have no longer rival here, either. */
  private boolean unbeaten;

  Known copy() {
    Known copy = new Known();
    copy.skipped = skipped;
    copy.next = next;
    copy.literal = literal;
    copy.unbeaten = unbeaten;
    return copy;
  }

  void moved() {
    skipped = Skipped.NONE;
    unbeaten = false;
    next = null;
    literal = null;
  }

  /** The step that skips, if there may be something to skip. */
  Step skip(int skip) {
    if (skipped.covers(skip)) {
      return Step.NOTHING;
    }
    moved();
    skipped = new Skipped(skip);
    return new Step.Skip(skip);
  }

  void passed(Guard guard) {
    if (guard.units() != null && skipped.covers(guard.skip())) {
      next = guard.units();
      literal = guard.literal();
      unbeaten = !guard.rivals().isEmpty();
    }
  }

  boolean has(Term.Literal wanted) {
    CodePointSet one = Simplifier.oneChar(wanted);
    return wanted.equals(literal) || (one != null && has(one));
  }

  boolean isUnbeaten(Term item) {
    return unbeaten && item.equals(literal);
  }

  /** A NUL does not count, as a guard takes the end of input for one. */
  boolean has(CodePointSet set) {
    return next != null
        && !next.contains(0)
        && CodeUnits.ignoresPairs(set)
        && next.minus(set).isEmpty();
  }
}
