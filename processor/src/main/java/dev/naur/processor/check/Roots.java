package dev.naur.processor.check;

import dev.naur.processor.analysis.RuleGraph;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import java.util.List;
import java.util.stream.Stream;

/** Where the use of a grammar begins. */
final class Roots {
  private Roots() {}

  static List<String> entries(Grammar grammar) {
    return grammar.entries().stream().map(entry -> entry.rule().name()).toList();
  }

  /** The skip expression, if there is one. */
  static Stream<Expr> skip(Grammar grammar) {
    return Stream.ofNullable(grammar.skip());
  }

  /** The graph of all references. */
  static RuleGraph uses(Grammar grammar) {
    return new RuleGraph(grammar, body -> Exprs.refs(Exprs.all(body)));
  }
}
