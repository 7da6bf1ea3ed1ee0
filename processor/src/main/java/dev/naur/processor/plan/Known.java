package dev.naur.processor.plan;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** What is known of the input at the offset, at one place in a method. */
final class Known {
  /** Whether there is nothing left to skip. */
  boolean skipped;

  /** The next char is one of these, if that has been tested. */
  private @Nullable CodePointSet next;

  /** This literal stands here, if that has been tested. */
  private Term.@Nullable Literal literal;

  Known copy() {
    Known copy = new Known();
    copy.skipped = skipped;
    copy.next = next;
    copy.literal = literal;
    return copy;
  }

  void moved() {
    skipped = false;
    next = null;
    literal = null;
  }

  /** The step that skips, if there may be something to skip. */
  Step skip() {
    if (skipped) {
      return Step.NOTHING;
    }
    moved();
    skipped = true;
    return Step.Simple.SKIP;
  }

  void passed(Guard guard) {
    if (guard.units() != null && (!guard.skips() || skipped)) {
      next = guard.units();
      literal = guard.literal();
    }
  }

  boolean has(Term.Literal wanted) {
    CodePointSet one = Simplifier.oneChar(wanted);
    return wanted.equals(literal) || (one != null && has(one));
  }

  /** A NUL does not count, as a guard takes the end of input for one. */
  boolean has(CodePointSet set) {
    return next != null
        && !next.contains(0)
        && CodeUnits.ignoresPairs(set)
        && next.minus(set).isEmpty();
  }
}
