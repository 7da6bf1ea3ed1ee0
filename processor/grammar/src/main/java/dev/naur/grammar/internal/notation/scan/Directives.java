package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Expr;
import java.util.List;
import java.util.Set;

/**
 * What a file says in lines that begin with {@code @}.
 *
 * @param tokens the names after {@code @tokens}
 * @param skips the alternatives after {@code @skip}
 * @param terminals the rules after the W3C's {@code @terminals}
 * @param contextuals the alternatives after {@code @contextual}
 */
public record Directives(
    List<Expr.Ref> tokens,
    List<Expr> skips,
    Set<String> terminals,
    Set<Setting> settings,
    List<Expr> contextuals,
    List<Expected> expected) {
  public static final Directives NONE = new Directives(List.of(), List.of(), Set.of());

  /** A line of one word. */
  public enum Setting {
    LONGEST_MATCH,
    IGNORE_CASE,
    INDENTATION
  }

  /** {@code @expected rule "text"}. */
  public record Expected(Expr.Ref rule, String text) {}

  public Directives(List<Expr.Ref> tokens, List<Expr> skips, Set<String> terminals) {
    this(tokens, skips, terminals, Set.of(), List.of(), List.of());
  }
}
