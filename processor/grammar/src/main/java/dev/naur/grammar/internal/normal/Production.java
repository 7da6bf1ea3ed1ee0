package dev.naur.grammar.internal.normal;

import org.jspecify.annotations.Nullable;

/**
 * One rule of the normal form.
 *
 * @param valued whether it makes a value; if not, its callers take its text
 * @param leaf the name of its node, if it is a token or hand-written
 */
public record Production(ProductionId key, Term body, boolean valued, @Nullable String leaf) {
  public Production with(Term changed) {
    return new Production(key, changed, valued, leaf);
  }
}
