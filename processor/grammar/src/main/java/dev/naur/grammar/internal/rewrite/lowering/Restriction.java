package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import java.util.Objects;

/**
 * What {@code %above} leaves of a rule with levels. {@link ProductionId#above} holds it as one
 * number.
 *
 * @param excluded how many of the lowest ranks it lacks
 * @param floor if not 0, the floor of all its calls. Only a rule in which {@code %above} begins an
 *     operator needs a production for each floor
 */
public record Restriction(int excluded, int floor) {
  private static final int FLOOR_UNIT = 10_000;

  public static Restriction of(ProductionId key) {
    return new Restriction(key.above() % FLOOR_UNIT, key.above() / FLOOR_UNIT);
  }

  /** How many of the rule's levels are at most this one. */
  static int ranksUpTo(int level, Rule rule) {
    return (int)
        rule.alternatives().stream()
            .map(Alternative::level)
            .filter(Objects::nonNull)
            .map(Level::number)
            .filter(number -> number <= level)
            .distinct()
            .count();
  }

  public ProductionId applyTo(ProductionId key) {
    return new ProductionId(
        key.rule(),
        key.context(),
        key.use(),
        key.number(),
        key.skip(),
        excluded + FLOOR_UNIT * floor,
        key.excluding());
  }
}
