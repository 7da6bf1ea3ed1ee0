package dev.naur.grammar.internal.automata;

import dev.naur.grammar.internal.normal.Term;
import dev.naur.internal.text.CodePointSet;
import java.util.List;

/** The code points of a literal. */
public final class Spelling {
  public static final CodePointSet SURROGATES =
      CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  private Spelling() {}

  /** For each code point of a literal, all that may stand for it. */
  public static List<CodePointSet> of(Term.Literal literal) {
    List<String> cases = literal.cases();
    if (cases == null) {
      return literal.text().codePoints().mapToObj(CodePointSet::of).toList();
    }
    return cases.stream().map(Spelling::codePoints).toList();
  }

  public static CodePointSet codePoints(String text) {
    return text.codePoints()
        .mapToObj(CodePointSet::of)
        .reduce(CodePointSet.EMPTY, CodePointSet::union);
  }
}
