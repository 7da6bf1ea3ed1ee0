package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes tokens of the rules after {@code @terminals} that the syntax uses. Those that only other
 * terminals use stay plain rules, which may give back, as in {@code LETTERS 's'}.
 */
final class Terminals {
  private Terminals() {}

  /** Marks the terminals that the roots are, or lead to outside tokens. */
  static void markTokens(RuleTable table, Collection<RuleDraft> roots) {
    if (table.rules().stream().noneMatch(rule -> rule.terminal)) {
      return;
    }
    Set<RuleDraft> seen = new HashSet<>(roots);
    Deque<RuleDraft> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      RuleDraft rule = pending.remove();
      if (rule.terminal) {
        rule.traits.add(Rule.Trait.TOKEN);
      } else if (!rule.isToken()) {
        for (RuleDraft.Case c : rule.cases) {
          for (Expr.Ref ref : Exprs.refs(c.alternative().body())) {
            RuleDraft used = table.target(ref);
            if (used != null && seen.add(used)) {
              pending.add(used);
            }
          }
        }
      }
    }
  }
}
