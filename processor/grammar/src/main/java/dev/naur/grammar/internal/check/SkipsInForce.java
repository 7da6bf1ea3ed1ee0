package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleProperty;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which skips hold at each expression that an entry reaches outside tokens. There may be several,
 * as a rule takes the skip of whoever uses it. In {@code %skip("", 'a' 'b')} none holds within the
 * sequence, and yet the outer one runs before {@code 'a'}.
 */
final class SkipsInForce {
  /** One skip. Those that are written alike are one object. */
  static final class Skip {
    static final Skip NONE = new Skip(null, false);

    final @Nullable Expr expr;

    /** Whether indentation adds line breaks to it. */
    final boolean takesLineBreaks;

    private Skip(@Nullable Expr expr, boolean takesLineBreaks) {
      this.expr = expr;
      this.takesLineBreaks = takesLineBreaks;
    }
  }

  private record Visit(String rule, Skip before, Skip within) {}

  private static final Set<Skip> UNSKIPPED = Set.of(Skip.NONE);

  private final Grammar grammar;
  private final RuleProperty nullable;
  private final Map<String, Skip> written = new HashMap<>();
  private final IdentityHashMap<Expr, Set<Skip>> before = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Set<Skip>> within = new IdentityHashMap<>();
  private final Set<Visit> seen = new HashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  /** Takes a grammar without errors. */
  SkipsInForce(Grammar grammar) {
    this.grammar = grammar;
    this.nullable = RuleProperty.nullable(grammar);
    Skip own = new Skip(grammar.skip(), grammar.lexing().indentation() != null);
    grammar.entries().forEach(entry -> walk(entry.rule(), Set.of(own), own));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      for (Alternative alternative : grammar.rule(visit.rule).alternatives()) {
        walk(alternative.body(), Set.of(visit.before), visit.within);
      }
    }
  }

  /** The skips that may be the last to run before the expression; none if it is not reached. */
  Set<Skip> before(Expr expr) {
    return before.getOrDefault(expr, Set.of());
  }

  /** The skips that may run between the items of the expression; none if it is not reached. */
  Set<Skip> within(Expr expr) {
    return within.getOrDefault(expr, Set.of());
  }

  private void walk(Expr expr, Set<Skip> first, Skip rest) {
    before.computeIfAbsent(expr, unused -> new LinkedHashSet<>()).addAll(first);
    within.computeIfAbsent(expr, unused -> new LinkedHashSet<>()).add(rest);
    if (expr instanceof Expr.Ref ref) {
      Rule rule = grammar.rule(ref.name());
      for (Skip skip : rule.is(Rule.Trait.TOKEN) ? Set.<Skip>of() : first) {
        boolean bare = rule.is(Rule.Trait.UNSKIPPED);
        Visit visit = new Visit(rule.name(), bare ? Skip.NONE : skip, bare ? Skip.NONE : rest);
        if (seen.add(visit)) {
          pending.add(visit);
        }
      }
    } else if (expr instanceof Expr.Skipping skipping) {
      walk(skipping.item(), first, skip(skipping.skip()));
    } else if (expr instanceof Expr.Glued glued) {
      walk(glued.item(), UNSKIPPED, rest);
    } else if (expr instanceof Expr.Sequence) {
      inTurn(expr.parts(), first, rest);
    } else if (expr instanceof Expr.Repeat || expr instanceof Expr.Separated) {
      inTurn(expr.parts(), plus(first, rest), rest);
    } else {
      expr.parts().forEach(part -> walk(part, first, rest));
    }
  }

  private void inTurn(List<Expr> items, Set<Skip> first, Skip rest) {
    Set<Skip> skips = first;
    for (Expr item : items) {
      walk(item, skips, rest);
      // The ~ of "a ~ b? c" does not reach c, but that of "a ~ (b? c)" does.
      skips = nullable.holds(item) ? plus(skips, rest) : Set.of(rest);
    }
  }

  private Skip skip(Expr expr) {
    return Exprs.isNothing(expr)
        ? Skip.NONE
        : written.computeIfAbsent(Printer.shape(expr), unused -> new Skip(expr, false));
  }

  private static Set<Skip> plus(Set<Skip> skips, Skip other) {
    Set<Skip> all = new LinkedHashSet<>(skips);
    all.add(other);
    return all;
  }
}
