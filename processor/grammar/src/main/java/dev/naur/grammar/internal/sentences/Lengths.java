package dev.naur.grammar.internal.sentences;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * About how long the shortest text of each expression is. A use of a rule adds a little, so that
 * the shortest way ends.
 */
final class Lengths {
  /** What a char counts, beside 1 for a use of a rule. */
  static final long CHAR = 1 << 16;

  /** That of what has no text, or no modest one, as {@code ('a'{1000}){1000}}. */
  static final long NEVER = 100_000 * CHAR;

  private final Map<String, Long> rules = new HashMap<>();
  private final IdentityHashMap<Expr, Long> known = new IdentityHashMap<>();

  private final Set<Expr> impossible;

  /** Takes also items that are known never to match. */
  Lengths(Grammar grammar, Set<Expr> impossible) {
    this.impossible = impossible;
    List<Rule> calleesFirst =
        RuleGraph.uses(grammar).components().stream()
            .flatMap(List::stream)
            .map(grammar::rule)
            .toList();
    for (boolean changed = true; changed; ) {
      changed = false;
      known.clear();
      for (Rule rule : calleesFirst) {
        long least = NEVER;
        for (Alternative alternative : rule.alternatives()) {
          least = Math.min(least, of(alternative.body()) + 1);
        }
        changed |= least < rules.getOrDefault(rule.name(), NEVER);
        rules.put(rule.name(), least);
      }
    }
  }

  long of(Expr expr) {
    Long length = known.get(expr);
    if (length == null) {
      length = impossible.contains(expr) ? NEVER : Math.min(measure(expr), NEVER);
      known.put(expr, length);
    }
    return length;
  }

  private long measure(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.text().length() * CHAR;
    } else if (expr instanceof Expr.Chars chars) {
      return chars.set().isEmpty() ? NEVER : CHAR;
    } else if (expr instanceof Expr.Ref ref) {
      return rules.getOrDefault(ref.name(), NEVER);
    } else if (expr instanceof Expr.Choice choice) {
      return choice.branches().stream().mapToLong(this::of).min().orElse(NEVER);
    } else if (expr instanceof Expr.Option || expr instanceof Expr.Lookahead) {
      return 0;
    } else if (expr instanceof Expr.Repeat repeat) {
      return (long) Math.min((double) repeat.min() * of(repeat.item()), (double) NEVER);
    } else if (expr instanceof Expr.Separated list) {
      return list.mayBeEmpty() ? 0 : of(list.item());
    } else if (expr instanceof Expr.Difference difference) {
      return of(difference.item());
    }
    long sum = 0;
    for (Expr part : expr.parts()) {
      sum = Math.min(sum + of(part), NEVER);
    }
    return sum;
  }
}
