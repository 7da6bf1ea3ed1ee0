package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.ProductionId.Context;

/**
 * Where an expression stands.
 *
 * @param skip the number of the skip in force, or {@link ProductionId#NO_SKIP}
 * @param excluding whether a difference excludes it, and tokens would else compete
 */
public record Scope(Context context, int skip, boolean excluding) {
  public static final Scope BARE = new Scope(Context.BARE, ProductionId.NO_SKIP);
  public static final Scope LEXICAL = new Scope(Context.LEXICAL, ProductionId.NO_SKIP);

  Scope(Context context, int skip) {
    this(context, skip, false);
  }

  /** That of the grammar's entries. */
  public static Scope top(Grammar grammar) {
    if (grammar.skip() != null || grammar.lexing().indentation() != null) {
      return new Scope(Context.SKIPPING, 0);
    }
    return grammar.lexing().longestMatch()
        ? new Scope(Context.SKIPPING, ProductionId.NO_SKIP)
        : BARE;
  }

  static Scope of(ProductionId key) {
    return new Scope(
        key.context(),
        key.context() == Context.SKIPPING ? key.skip() : ProductionId.NO_SKIP,
        key.excluding());
  }

  Scope withExcluding(boolean changed) {
    return new Scope(context, skip, changed);
  }

  boolean skips() {
    return skip != ProductionId.NO_SKIP;
  }

  /** Whether {@code ~} has an effect here, and tokens may compete. */
  boolean isSpaced() {
    return context == Context.SKIPPING;
  }

  boolean isInToken() {
    return context == Context.LEXICAL;
  }

  /** The production that a use of the rule calls from here. */
  public ProductionId callee(Rule rule) {
    if (!isInToken() && rule.is(Rule.Trait.TOKEN)) {
      return new ProductionId(rule.name(), Context.TOKEN);
    } else if (!isInToken() && rule.is(Rule.Trait.UNSKIPPED)) {
      return new ProductionId(rule.name(), Context.BARE);
    }
    return new ProductionId(
        rule.name(), context, ProductionId.Use.RULE, 0, isSpaced() ? skip : 0, 0, excluding);
  }
}
