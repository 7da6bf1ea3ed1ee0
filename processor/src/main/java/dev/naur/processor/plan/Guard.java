package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quick test that a branch or an iteration can begin here.
 *
 * @param first what it stands for
 * @param skips whether it looks after skipped text
 * @param units the chars that it lets through, or null if it lets everything through
 * @param literal the one literal that it looks for, if there is just one
 */
public record Guard(
    LookaheadSet first,
    boolean skips,
    @Nullable CodePointSet units,
    Term.@Nullable Literal literal) {
  /** Lets everything through. */
  static final Guard NONE = new Guard(LookaheadSet.EMPTY, false, null, null);

  static Guard of(LexemeTable lexemes, LookaheadSet first) {
    if (first.nullable() || first.any() || first.ends()) {
      return NONE;
    }
    List<Lexeme> all = lexemes.list(first);
    boolean skips = !all.isEmpty() && all.get(0).skips();
    for (Lexeme lexeme : all) {
      if (lexeme.skips() != skips) {
        return NONE;
      }
    }
    Term.Literal only = all.size() == 1 && all.get(0).term() instanceof Term.Literal l ? l : null;
    return new Guard(first, skips, CodeUnits.first(lexemes.chars(first)), only);
  }

  /** The same guard, looking at one char only. */
  Guard onOneChar() {
    return new Guard(first, skips, units, null);
  }

  public boolean passesAll() {
    return literal == null && (units == null || CodeUnits.ALL.minus(units).isEmpty());
  }

  boolean passesNone() {
    return literal == null && units != null && units.isEmpty();
  }

  /** Whether what the other stands for cannot match where this one has passed. */
  boolean rulesOut(Guard other, LexemeTable lexemes) {
    if (units == null || other.units == null || skips != other.skips) {
      return false;
    }
    return !units.intersects(other.units)
        || (literal != null && lexemes.overlapping(first, other.first).lexemes().isEmpty());
  }
}
