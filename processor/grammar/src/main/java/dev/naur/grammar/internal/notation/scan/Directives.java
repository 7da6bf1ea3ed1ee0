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
 */
public record Directives(List<Expr.Ref> tokens, List<Expr> skips, Set<String> terminals) {
  public static final Directives NONE = new Directives(List.of(), List.of(), Set.of());
}
