package dev.naur.processor.plan;

import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A quick test that a branch or an iteration can begin here.
 *
 * @param first what it stands for
 * @param skip the skip after whose text it looks, or {@link ProductionId#NO_SKIP}
 * @param units the chars that it lets through, or null if it lets everything through
 * @param literal the one literal that it looks for, if there is just one
 * @param rivals what must not be longer than that literal
 */
public record Guard(
    LookaheadSet first,
    int skip,
    @Nullable CodePointSet units,
    Term.@Nullable Literal literal,
    Rivals rivals) {
  /** Lets everything through. */
  static final Guard NONE =
      new Guard(LookaheadSet.EMPTY, ProductionId.NO_SKIP, null, null, Rivals.NONE);

  static Guard of(LexemeTable lexemes, LookaheadSet first) {
    if (first.nullable() || first.any() || first.ends()) {
      return NONE;
    }
    SortedSet<Integer> skips = lexemes.skips(first);
    if (skips.size() > 1) {
      return NONE;
    }

    int skip = skips.isEmpty() ? ProductionId.NO_SKIP : skips.first();
    CodePointSet units = CodeUnits.first(lexemes.chars(first));
    List<Lexeme> all = lexemes.list(first);
    return all.size() == 1 && all.get(0).term() instanceof Term.Literal only
        ? new Guard(first, skip, units, only, lexemes.rivals(all.get(0)))
        : new Guard(first, skip, units, null, Rivals.NONE);
  }

  /** The same guard, looking at one char only. */
  Guard onOneChar() {
    return new Guard(first, skip, units, null, Rivals.NONE);
  }

  public boolean passesAll() {
    return literal == null && (units == null || CodeUnits.ALL.minus(units).isEmpty());
  }

  boolean passesNone() {
    return literal == null && units != null && units.isEmpty();
  }

  /** Whether what the other stands for cannot match where this one has passed. */
  boolean rulesOut(Guard other, LexemeTable lexemes) {
    if (units == null || other.units == null || skip != other.skip) {
      return false;
    }
    return !units.intersects(other.units)
        || (literal != null && lexemes.overlapping(first, other.first).lexemes().isEmpty());
  }
}
