package dev.naur.grammar.internal.check;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the expressions that match exactly one character, also through rules that are no tokens.
 */
final class SingleCharacters {
  /**
   * The characters that such an expression matches.
   *
   * @param hasClass whether a class has a part in it, and not literals alone
   * @param guarded whether a lookahead or a difference narrows it
   */
  record Single(CodePointSet set, boolean hasClass, boolean guarded) {
    private Single or(Single other) {
      return new Single(set.union(other.set), hasClass || other.hasClass, guarded || other.guarded);
    }

    private Single narrowed() {
      return new Single(set, hasClass, true);
    }
  }

  private final Map<String, Single> rules = new HashMap<>();

  SingleCharacters(Grammar grammar, RuleGraph uses) {
    for (List<String> component : uses.components()) {
      Rule rule = grammar.rule(component.get(0));
      if (component.size() == 1 && !rule.is(Rule.Trait.TOKEN)) {
        anyOf(rule.bodies()).ifPresent(single -> rules.put(rule.name(), single));
      }
    }
  }

  Optional<Single> of(Expr expr) {
    if (expr instanceof Expr.Chars e) {
      return Optional.of(new Single(e.set(), true, false));
    } else if (Exprs.onlyCodePoint(expr) >= 0) {
      return Optional.of(new Single(CodePointSet.of(Exprs.onlyCodePoint(expr)), false, false));
    } else if (expr instanceof Expr.Ref e) {
      return Optional.ofNullable(rules.get(e.name()));
    } else if (expr instanceof Expr.Choice || expr instanceof Expr.Labelled) {
      return anyOf(expr.parts());
    } else if (expr instanceof Expr.Difference e) {
      return of(e.item()).map(Single::narrowed);
    } else if (expr instanceof Expr.Sequence e) {
      List<Expr> solid =
          e.items().stream().filter(item -> !(item instanceof Expr.Lookahead)).toList();
      return solid.size() == 1 ? of(solid.get(0)).map(Single::narrowed) : Optional.empty();
    }
    return Optional.empty();
  }

  /** What one iteration of a repetition of {@code item} can be, if that is a single character. */
  List<Single> iterations(Expr item) {
    List<Single> singles = new ArrayList<>();
    of(item).ifPresent(singles::add);
    if (Exprs.bare(item) instanceof Expr.Choice choice) {
      choice.branches().forEach(branch -> of(branch).ifPresent(singles::add));
    }
    return singles;
  }

  private Optional<Single> anyOf(List<Expr> branches) {
    Single all = null;
    for (Expr branch : branches) {
      Optional<Single> single = of(branch);
      if (single.isEmpty()) {
        return single;
      }
      all = all == null ? single.get() : all.or(single.get());
    }
    return Optional.ofNullable(all);
  }
}
