package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;

/**
 * Something that is looked ahead for as a whole.
 *
 * @param term a literal, a class, the call of a token, or nothing for the end of input
 * @param skip the skip after whose text it stands, or {@link ProductionId#NO_SKIP}
 * @param contested whether it has {@link Rivals}, and counts only where none of them is longer
 */
public record Lexeme(Term term, int skip, boolean contested) {
  public boolean skips() {
    return skip != ProductionId.NO_SKIP;
  }

  public boolean isEnd() {
    return term.equals(Terms.EMPTY);
  }
}
