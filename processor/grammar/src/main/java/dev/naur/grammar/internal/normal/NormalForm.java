package dev.naur.grammar.internal.normal;

import dev.naur.grammar.internal.lexer.CodedGrammar;
import dev.naur.grammar.internal.model.Lexing;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a grammar's entries reach.
 *
 * @param productions in a fixed order
 * @param lexer the one whose codes the productions read, if they do not read text
 * @param withLabels the same productions with a mark on every labelled terminal, if there is one
 */
public record NormalForm(
    Map<ProductionId, Production> productions,
    Lexing.@Nullable Indentation indentation,
    @Nullable CodedGrammar lexer,
    @Nullable Map<ProductionId, Production> withLabels) {
  /** The form from which combinators are made, as completion asks for labels. */
  public NormalForm labelled() {
    return withLabels == null ? this : with(withLabels);
  }

  public NormalForm with(Map<ProductionId, Production> others) {
    return new NormalForm(others, indentation, lexer, null);
  }

  /** A production, or the right operand that one with levels stands for. */
  public Production get(ProductionId key) {
    if (key.use() == ProductionId.Use.OPERAND) {
      Production rule = get(key.whole());
      Term operand = ((Term.Levels) rule.body()).operand(key.number());
      return new Production(key, operand, rule.valued(), rule.leaf(), rule.expected());
    }
    return Objects.requireNonNull(productions.get(key), key::toString);
  }

  /**
   * All that a call may lead to: the productions, and then each {@link Term.Call#target} with a
   * floor.
   */
  public List<ProductionId> targets() {
    Set<ProductionId> targets = new LinkedHashSet<>(productions.keySet());
    for (Production production : productions.values()) {
      Terms.all(production.body(), Term.Call.class).forEach(call -> targets.add(call.target()));
    }
    return List.copyOf(targets);
  }

  public boolean skips() {
    return productions.containsKey(ProductionId.SKIP);
  }

  /** The production of the entry with this method name. */
  public static ProductionId entry(String method) {
    return new ProductionId(method, ProductionId.Context.BARE, ProductionId.Use.ENTRY, 0);
  }
}
