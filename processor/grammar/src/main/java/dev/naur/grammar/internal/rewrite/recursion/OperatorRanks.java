package dev.naur.grammar.internal.rewrite.recursion;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.Branch;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.TreeMap;

/**
 * Applies a rule's levels. Each right operand gets a floor, and takes only the operators from that
 * rank up. The jump after it sets a ceiling, which bars the operators that it could have taken:
 * else giving back would read {@code 1 + 2 * 3} as {@code (1 + 2) * 3}.
 *
 * <pre>
 * e '+' e %left 1     becomes    e '+' e/2 . ->1&lt;2
 * e '^' e %right 2    becomes    e '^' e/2 . ->1&lt;2
 * </pre>
 */
public final class OperatorRanks {
  /** Ends a whole expression, so that no ceiling holds after it. */
  public static final Term END = new Term.Rank(0);

  /** The loop of a rule with levels has its bases in state 0, and its tails in state 1. */
  static final Term.Goto TO_TAILS = new Term.Goto(1);

  private final TreeMap<Integer, Level.Kind> levels = new TreeMap<>();

  OperatorRanks(Rule rule) {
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
  Term apply(Term alternative, Level level, AboveRewrite above) {
    Level.Kind kind = levels.get(level.number());
    int rank = rank(level);
    int floor = kind == Level.Kind.LEFT || kind == Level.Kind.NONASSOC ? rank + 1 : rank;
    ProductionId operand = above.rightOperand(alternative, floor);
    if (operand == null) {
      return Terms.seq(alternative, TO_TAILS);
    }
    // Mostly an operand takes all that the ceiling bars, and compiled code need not test it. It
    // leaves the second '<' of "a < b < c" if that is nonassoc, also in "x = a < b < c", where the
    // operand of '=' is the rule itself. And after '-' ~ <e>, an empty <e> leaves the '*' of "- *".
    boolean bars =
        kind == Level.Kind.NONASSOC
            || above.leavesOperators()
            || (floor == 1 && levels.containsValue(Level.Kind.NONASSOC))
            || Terms.is(Terms.unmarked(Branch.of(alternative).last()), Term.Effect.GLUE);
    return Terms.seq(
        withOperand(alternative, operand, floor == 1 ? 0 : floor),
        new Term.Goto(TO_TAILS.state(), kind == Level.Kind.LEFT ? floor : rank, bars));
  }

  /** Whether an alternative begins and ends with its own rule. */
  static boolean isInfix(ProductionId rule, Term alternative) {
    return endsWith(rule, alternative) && isCallOf(rule, Terms.first(alternative));
  }

  private static boolean endsWith(ProductionId rule, Term alternative) {
    Branch branch = Branch.of(alternative);
    return branch.items().size() > 1 && isCallOf(rule, branch.last());
  }

  private static boolean isCallOf(ProductionId rule, Term item) {
    Term.Call call = Terms.plainCall(item);
    return call != null && call.target().equals(rule);
  }

  /** The alternative with another call as its last item. */
  static Term withOperand(Term alternative, ProductionId callee, int floor) {
    Branch branch = Branch.of(alternative);
    return branch.withLast(calling(branch.last(), callee, floor)).term();
  }

  /** A plain call with another production or floor. */
  public static Term calling(Term item, ProductionId callee, int floor) {
    return item instanceof Term.Call call
        ? new Term.Call(callee, call.silent(), false, floor)
        : item.map(part -> calling(part, callee, floor));
  }
}
