package dev.naur.processor.emit;

import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.flow.Ahead;
import dev.naur.processor.flow.Lexeme;
import dev.naur.processor.normal.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quick test that a branch or an iteration can begin here.
 *
 * @param skips whether it looks after skipped text
 * @param units the chars that it lets through, or null if it lets everything through
 * @param literal the one literal that it looks for, if there is just one
 */
record Guard(boolean skips, @Nullable CodePointSet units, Term.@Nullable Literal literal) {
  static Guard of(Compilation unit, Ahead first) {
    List<Lexeme> all = unit.flow.lexemes().list(first);
    boolean skips = all.stream().anyMatch(Lexeme::skips);
    if (first.passes() || first.any() || all.stream().anyMatch(lexeme -> lexeme.skips() != skips)) {
      return new Guard(false, null, null);
    }
    CodePointSet units = Tests.firstUnits(unit.flow.lexemes().chars(first));
    return new Guard(
        skips, units, all.size() == 1 && all.get(0).term() instanceof Term.Literal l ? l : null);
  }

  /** The same guard, looking at one char only. */
  Guard onOneChar() {
    return new Guard(skips, units, null);
  }

  String test(Tests tests, String at) {
    return literal != null
        ? tests.literal(literal, at)
        : units != null ? tests.unit(units, at) : "true";
  }

  /** Tells a block that the test has passed at {@code p}. */
  void passed(Block block) {
    if (units != null && (!skips || block.skipped)) {
      block.next = units;
      block.literal = literal;
    }
  }
}
