package dev.naur.grammar.internal.normal;

import java.util.Map;
import java.util.Objects;

/**
 * All that a grammar's entries reach.
 *
 * @param productions in a fixed order
 */
public record NormalForm(Map<ProductionId, Production> productions) {
  public Production get(ProductionId key) {
    return Objects.requireNonNull(productions.get(key), key::toString);
  }

  public boolean skips() {
    return productions.containsKey(ProductionId.SKIP);
  }

  /** The production of the entry with this method name. */
  public static ProductionId entry(String method) {
    return new ProductionId(method, ProductionId.Context.BARE, ProductionId.Use.ENTRY, 0);
  }
}
