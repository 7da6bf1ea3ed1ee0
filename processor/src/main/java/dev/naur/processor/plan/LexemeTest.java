package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Lexeme;
import java.util.List;

/**
 * Whether one of some lexemes stands at an offset.
 *
 * @param assumed whether it is taken to be so, being too dear to find out
 */
public record LexemeTest(List<Lexeme> lexemes, boolean assumed) {
  static final LexemeTest ASSUMED = new LexemeTest(List.of(), true);

  public boolean neverHolds() {
    return !assumed && lexemes.isEmpty();
  }
}
