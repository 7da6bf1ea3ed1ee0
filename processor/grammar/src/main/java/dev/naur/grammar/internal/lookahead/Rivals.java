package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.List;

/**
 * What may bar a literal or a token under {@code longestMatch}. For {@code '.'} beside {@code '..'}
 * and {@code [0-9]* '.' [0-9]+}, a dot after it is sure to, and a digit calls for trying the token.
 *
 * @param sure the ASCII chars after a match with which a longer literal matches
 * @param possible the other code points after a match with which something longer may match
 * @param tried the literals and calls of tokens that are tried if one of those follows
 */
public record Rivals(CodePointSet sure, CodePointSet possible, List<Term> tried) {
  public static final Rivals NONE = new Rivals(CodePointSet.EMPTY, CodePointSet.EMPTY, List.of());

  public boolean isEmpty() {
    return sure.isEmpty() && tried.isEmpty();
  }
}
