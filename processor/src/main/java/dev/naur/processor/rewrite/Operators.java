package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Level;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Applies a rule's levels: each right operand takes only the operators that bind tighter. */
final class Operators {
  private final Key self;
  private final TreeMap<Integer, Level.Kind> levels = new TreeMap<>();

  Operators(Rule rule, Key self) {
    this.self = self;
    for (Alternative alternative : rule.alternatives()) {
      Level level = alternative.level();
      if (level != null) {
        levels.merge(level.number(), level.kind(), (a, b) -> a == Level.Kind.PREC ? b : a);
      }
    }
  }

  static boolean hasLevels(Rule rule) {
    return rule.alternatives().stream().anyMatch(alternative -> alternative.level() != null);
  }

  /** The level's place among the rule's levels, from 1. */
  int rank(Level level) {
    return levels.headMap(level.number()).size() + 1;
  }

  /** The alternative with its right operand restricted, and then the jump that ends it. */
  Term apply(Term alternative, Level level) {
    if (!endsWithSelf(alternative)) {
      return Terms.seq(alternative, new Term.Goto(1, 0, false));
    }
    Level.Kind kind = levels.get(level.number());
    int rank = rank(level);
    int floor = kind == Level.Kind.LEFT || kind == Level.Kind.NONASSOC ? rank + 1 : rank;
    // An operand that takes every operator is the rule itself, and so can merge with an enclosed
    // one, as in the two forms of an if. But the rule does not tell where a nonassoc stopped it.
    // And a glued operand that is empty cannot take an operator after skipped text.
    List<Term> items = Terms.items(alternative);
    boolean glued = Terms.is(Terms.unmarked(items.get(items.size() - 2)), Term.Effect.GLUE);
    boolean bars =
        glued
            || kind == Level.Kind.NONASSOC
            || (floor == 1 && levels.containsValue(Level.Kind.NONASSOC));
    Term jump = new Term.Goto(1, kind == Level.Kind.LEFT ? floor : rank, bars);
    return Terms.seq(
        floor == 1 ? alternative : withOperand(alternative, self.as(Key.Use.OPERAND, floor)), jump);
  }

  boolean isInfix(Term alternative) {
    List<Term> items = Terms.items(alternative);
    return items.size() > 2 && isSelf(items.get(0)) && endsWithSelf(alternative);
  }

  private boolean endsWithSelf(Term alternative) {
    List<Term> items = Terms.items(alternative);
    return items.size() > 2 && isSelf(items.get(items.size() - 2));
  }

  private boolean isSelf(Term item) {
    if (item instanceof Term.Mark || Terms.is(item, Term.Effect.GLUE)) {
      return isSelf(item.parts().get(0));
    }
    return item instanceof Term.Call call && call.key().equals(self);
  }

  /** The alternative with another production as its last item. */
  static Term withOperand(Term alternative, Key operand) {
    List<Term> items = new ArrayList<>(Terms.items(alternative));
    items.set(items.size() - 2, replace(items.get(items.size() - 2), operand));
    return Terms.seq(items);
  }

  private static Term replace(Term item, Key operand) {
    return item instanceof Term.Call call
        ? new Term.Call(operand, call.silent(), false)
        : item.map(part -> replace(part, operand));
  }
}
