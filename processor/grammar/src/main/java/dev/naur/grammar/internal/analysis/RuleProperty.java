package dev.naur.grammar.internal.analysis;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Something that holds for an expression if it holds for enough of its parts, and for a rule if it
 * holds for one alternative. The least solution is found by counting down, in linear time.
 */
public final class RuleProperty {
  /** It holds if it does for {@code count} of the {@code parts}. */
  private record Need(int count, List<Expr> parts) {
    static final Need ALWAYS = new Need(0, List.of());
    static final Need NEVER = new Need(1, List.of());

    static Need of(Expr part) {
      return new Need(1, List.of(part));
    }
  }

  private static final class Goal {
    final List<Goal> waiting = new ArrayList<>();
    int missing;

    Goal(int missing) {
      this.missing = missing;
    }
  }

  private final Function<Expr, Need> needs;
  private final boolean ofUnknownRules;
  private final Map<String, Goal> rules = new HashMap<>();

  private RuleProperty(Grammar grammar, boolean ofUnknownRules, Function<Expr, Need> needs) {
    this.needs = needs;
    this.ofUnknownRules = ofUnknownRules;
    List<Rule> known =
        grammar.rules().values().stream().filter(rule -> !rule.alternatives().isEmpty()).toList();
    known.forEach(rule -> rules.put(rule.name(), new Goal(1)));
    Deque<Goal> advanced = new ArrayDeque<>();
    for (Rule rule : known) {
      Goal goal = Objects.requireNonNull(rules.get(rule.name()));
      for (Alternative alternative : rule.alternatives()) {
        await(alternative.body(), goal, advanced);
      }
    }
    while (!advanced.isEmpty()) {
      Goal goal = advanced.pop();
      if (--goal.missing == 0) {
        advanced.addAll(goal.waiting);
      }
    }
  }

  /**
   * May match nothing. Lookaheads and back-references may be empty. Hand-written rules never are,
   * nor is {@code %newline} or its like, which reads a marker.
   */
  public static RuleProperty nullable(Grammar grammar) {
    return new RuleProperty(grammar, false, RuleProperty::toBeEmpty);
  }

  /**
   * Can match nothing wherever it stands, so without the help of a lookahead, a difference or a
   * back-reference.
   */
  public static RuleProperty alwaysNullable(Grammar grammar) {
    return new RuleProperty(
        grammar,
        false,
        e ->
            e instanceof Expr.Lookahead
                    || e instanceof Expr.Difference
                    || e instanceof Expr.BackReference
                ? Need.NEVER
                : toBeEmpty(e));
  }

  /** Has a derivation that ends. Hand-written, broken and undefined rules are taken to have one. */
  public static RuleProperty productive(Grammar grammar) {
    return new RuleProperty(grammar, true, RuleProperty::toEnd);
  }

  /** Whether it holds for the rule of that name. */
  public boolean holds(String rule) {
    Goal goal = rules.get(rule);
    return goal == null ? ofUnknownRules : goal.missing <= 0;
  }

  /** Whether it holds for the expression. */
  public boolean holds(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return holds(ref.name());
    }
    Need need = needs.apply(expr);
    int missing = need.count();
    for (int i = 0; missing > 0 && missing <= need.parts().size() - i; i++) {
      missing -= holds(need.parts().get(i)) ? 1 : 0;
    }
    return missing == 0;
  }

  /** Sees to it that {@code whole} is advanced once the property is known to hold for the part. */
  private void await(Expr part, Goal whole, Deque<Goal> advanced) {
    if (part instanceof Expr.Ref ref) {
      Goal rule = rules.get(ref.name());
      if (rule != null) {
        rule.waiting.add(whole);
      } else if (ofUnknownRules) {
        advanced.add(whole);
      }
      return;
    }
    Need need = needs.apply(part);
    if (need.count() == 0) {
      advanced.add(whole);
      return;
    }
    Goal goal = new Goal(need.count());
    goal.waiting.add(whole);
    for (Expr inner : need.parts()) {
      await(inner, goal, advanced);
    }
  }

  private static Need toBeEmpty(Expr expr) {
    if (expr instanceof Expr.Sequence e) {
      return new Need(e.items().size(), e.items());
    } else if (expr instanceof Expr.Option
        || expr instanceof Expr.Lookahead
        || expr instanceof Expr.BackReference) {
      return Need.ALWAYS;
    } else if (expr instanceof Expr.Repeat e) {
      return e.min() == 0 ? Need.ALWAYS : Need.of(e.item());
    } else if (expr instanceof Expr.Separated e) {
      return e.mayBeEmpty() ? Need.ALWAYS : Need.of(e.item());
    } else if (expr instanceof Expr.Difference e) {
      return Need.of(e.item());
    }
    return new Need(1, expr.parts());
  }

  private static Need toEnd(Expr expr) {
    if (expr instanceof Expr.Literal || expr instanceof Expr.Chars || expr instanceof Expr.Layout) {
      return Need.ALWAYS;
    }
    return expr instanceof Expr.Lookahead e && !e.negated() ? Need.of(e.item()) : toBeEmpty(expr);
  }
}
