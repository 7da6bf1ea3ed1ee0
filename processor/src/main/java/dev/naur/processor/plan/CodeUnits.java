package dev.naur.processor.plan;

import dev.naur.grammar.internal.automata.Spelling;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.internal.text.CodePointSet;

/** Compiled code reads chars, and classes hold code points. */
public final class CodeUnits {
  public static final CodePointSet ALL = CodePointSet.range(0, Character.MAX_VALUE);

  private static final CodePointSet HIGH =
      CodePointSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  private static final CodePointSet ASTRAL = ALL.complement();
  private static final CodePointSet PAIRED = ASTRAL.union(Spelling.SURROGATES);

  /** More ranges beyond ASCII than this, as {@code \p{L}} has, are not worth a quick test. */
  private static final int MAX_RANGES = 8;

  private CodeUnits() {}

  /** The chars that these code points begin with, and perhaps more that are not ASCII. */
  public static CodePointSet first(CodePointSet set) {
    if (isLarge(set)) {
      return set.intersect(Unicode.ASCII).union(ALL.minus(Unicode.ASCII));
    }
    return set.intersects(ASTRAL) ? set.intersect(ALL).union(HIGH) : set;
  }

  /** Whether it has many ranges beyond ASCII. */
  public static boolean isLarge(CodePointSet set) {
    return set.minus(Unicode.ASCII).ranges().length > 2 * MAX_RANGES;
  }

  /** Whether each member is one char, and no half of a surrogate pair. */
  public static boolean isNarrow(CodePointSet set) {
    return !set.intersects(PAIRED);
  }

  /** Whether a run of members can be read a char at a time. */
  public static boolean ignoresPairs(CodePointSet set) {
    return isNarrow(set) || PAIRED.minus(set).isEmpty();
  }
}
