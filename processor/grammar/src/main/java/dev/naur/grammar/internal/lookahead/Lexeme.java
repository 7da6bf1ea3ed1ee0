package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;

/**
 * Something that is looked ahead for as a whole.
 *
 * @param term a literal, a class, the call of a token, or nothing for the end of input
 * @param skips whether it stands after skipped text
 */
public record Lexeme(Term term, boolean skips) {
  public boolean isEnd() {
    return term.equals(Terms.EMPTY);
  }
}
