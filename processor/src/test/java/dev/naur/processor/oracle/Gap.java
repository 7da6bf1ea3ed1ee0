package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Skipping;

/**
 * What is skipped before a literal, a class or a token.
 *
 * @param skip null if nothing is
 * @param contested whether a longer token bars the one that follows, if the grammar says so
 */
record Gap(Term skip, boolean contested) {
  /** Inside a token, after {@code ~} and under {@code %skip("", …)}. */
  static final Gap NONE = new Gap(null, false);

  /** The grammar's own. */
  static Gap of(Bnf grammar) {
    Term skip = grammar.skip().isEmpty() ? null : new Ref(grammar.skip().get(0).name());
    Indentation indentation = grammar.settings().indentation();
    return new Gap(indentation == null ? skip : Lines.skip(skip, indentation), true);
  }

  static Gap of(Skipping skipping) {
    return skipping.skip().equals(Stock.NOTHING) ? NONE : new Gap(skipping.skip(), true);
  }

  /** Only where text is skipped are there keywords. */
  boolean skips() {
    return skip != null;
  }
}
