package dev.naur.grammar.internal.normal;

import org.jspecify.annotations.Nullable;

/**
 * One rule of the normal form.
 *
 * @param valued whether it makes a value; if not, its callers take its text
 * @param leaf the name of its node, if it is a token or hand-written
 * @param expected what syntax errors call it in place of its first items, if anything
 */
public record Production(
    ProductionId key, Term body, boolean valued, @Nullable String leaf, @Nullable String expected) {
  public Production(ProductionId key, Term body, boolean valued, @Nullable String leaf) {
    this(key, body, valued, leaf, null);
  }

  public Production with(Term changed) {
    return new Production(key, changed, valued, leaf, expected);
  }
}
