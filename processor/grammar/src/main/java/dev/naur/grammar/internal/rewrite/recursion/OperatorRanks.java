package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Applies a rule's levels: each right operand takes only the operators that bind tighter. */
public final class OperatorRanks {
  /** Ends a whole expression, so that no ceiling holds after it. */
  static final Term END = new Term.Rank(0);

  /** The loop of a rule with levels has its bases in state 0, and its tails in state 1. */
  static final Term.Goto TO_TAILS = new Term.Goto(1);

  private final ProductionId self;
  private final TreeMap<Integer, Level.Kind> levels = new TreeMap<>();

  OperatorRanks(Rule rule, ProductionId self) {
    this.self = self;
    for (Alternative alternative : rule.alternatives()) {
      Level level = alternative.level();
      if (level != null
          && levels.getOrDefault(level.number(), Level.Kind.PREC) == Level.Kind.PREC) {
        levels.put(level.number(), level.kind());
      }
    }
  }

  public static boolean hasLevels(Rule rule) {
    for (Alternative alternative : rule.alternatives()) {
      if (alternative.level() != null) {
        return true;
      }
    }
    return false;
  }

  /** The level's place among the rule's levels, from 1. */
  int rank(Level level) {
    return levels.headMap(level.number()).size() + 1;
  }

  /** The alternative with its right operand restricted, and then the jump that ends it. */
  Term apply(Term alternative, Level level) {
    if (!endsWith(self, alternative)) {
      return Terms.seq(alternative, TO_TAILS);
    }
    Level.Kind kind = levels.get(level.number());
    int rank = rank(level);
    int floor = kind == Level.Kind.LEFT || kind == Level.Kind.NONASSOC ? rank + 1 : rank;
    // An operand that takes every operator is the rule itself, which does not tell where a nonassoc
    // stopped it. And a glued operand that is empty cannot take an operator after skipped text.
    boolean bars =
        kind == Level.Kind.NONASSOC
            || (floor == 1 && levels.containsValue(Level.Kind.NONASSOC))
            || Terms.is(Terms.unmarked(Branch.of(alternative).last()), Term.Effect.GLUE);
    return Terms.seq(
        floor == 1 ? alternative : withOperand(alternative, self, floor),
        new Term.Goto(TO_TAILS.state(), kind == Level.Kind.LEFT ? floor : rank, bars));
  }

  /** Whether an alternative begins and ends with its own rule. */
  static boolean isInfix(ProductionId rule, Term alternative) {
    return endsWith(rule, alternative) && rule.equals(callee(Terms.first(alternative)));
  }

  private static boolean endsWith(ProductionId rule, Term alternative) {
    Branch branch = Branch.of(alternative);
    return branch.items().size() > 1 && rule.equals(callee(branch.last()));
  }

  /** Whether a branch of a loop ends with a right operand. */
  public static boolean endsWithOperand(Branch branch) {
    Term.Goto jump = branch.jump();
    ProductionId last = callee(branch.last());
    return jump != null
        && (jump.ceiling() != 0 || (last != null && last.use() == ProductionId.Use.LAZY));
  }

  /** The target of an item that is a plain call, glued or not. */
  public static @Nullable ProductionId callee(Term item) {
    if (item instanceof Term.Mark || Terms.is(item, Term.Effect.GLUE)) {
      return callee(item.parts().get(0));
    }
    return item instanceof Term.Call call ? call.target() : null;
  }

  /** The alternative with another call as its last item. */
  static Term withOperand(Term alternative, ProductionId callee, int floor) {
    Branch branch = Branch.of(alternative);
    return branch.withLast(calling(branch.last(), callee, floor)).term();
  }

  /** A plain call with another production or floor. */
  static Term calling(Term item, ProductionId callee, int floor) {
    return item instanceof Term.Call call
        ? new Term.Call(callee, call.silent(), false, floor)
        : item.map(part -> calling(part, callee, floor));
  }
}
