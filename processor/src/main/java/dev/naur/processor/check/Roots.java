package dev.naur.processor.check;

import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Grammar;
import java.util.List;

/** Where the use of a grammar begins. */
final class Roots {
  private Roots() {}

  static List<String> entries(Grammar grammar) {
    return grammar.entries().stream().map(entry -> entry.rule().name()).toList();
  }

  /** The skip expression, if there is one. */
  static List<Expr> skip(Grammar grammar) {
    Expr skip = grammar.skip();
    return skip == null ? List.of() : List.of(skip);
  }
}
