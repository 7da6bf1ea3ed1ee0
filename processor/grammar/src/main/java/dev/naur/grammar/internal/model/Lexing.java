package dev.naur.grammar.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * How a grammar's literals and tokens are told apart.
 *
 * @param longestMatch whether a longer one bars a shorter. It holds if there is indentation
 * @param contextual a literal, a token or a choice of such, which stay out of that contest
 * @param ignoreCase whether every literal outside tokens ignores case
 * @param lexer that of an ANTLR grammar, which takes the place of all these
 */
public record Lexing(
    boolean longestMatch,
    @Nullable Expr contextual,
    boolean ignoreCase,
    @Nullable Indentation indentation,
    @Nullable Lexer lexer) {
  public static final Lexing PLAIN = new Lexing(false, null, false, null, null);

  /**
   * The attributes of {@code @Indentation}.
   *
   * @param brackets pairs of characters, between which no line ends
   * @param continuation the text after which a line break ends no line, or ""
   */
  public record Indentation(String brackets, String continuation) {}
}
