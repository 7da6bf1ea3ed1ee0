package dev.naur.grammar.internal.model;

import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * ABNF ignores case in ASCII alone, while {@code "k"i} also matches the Kelvin sign and {@code
 * "s"i} the long s. A lookahead before the literal rules those out; unlike a class for each letter,
 * it leaves captures and syntax errors as they are for any literal.
 */
public final class AsciiCase {

  private AsciiCase() {}

  /** What must stand before a literal that ignores case to keep it to ASCII, if anything. */
  public static Optional<Expr> guard(Expr.Literal literal) {
    String text = literal.text();
    Place place = literal.place();
    List<Expr> spellings = new ArrayList<>();
    for (int i = 0; i < text.length() && literal.ignoreCase(); i++) {
      CodePointSet foreign = Unicode.caseVariants(text.charAt(i)).minus(Unicode.ASCII);
      if (Unicode.isAscii(text.charAt(i)) && !foreign.isEmpty()) {
        Expr letter = new Expr.Literal(Character.toString(foreign.ranges()[0]), false, place);
        spellings.add(
            i == 0
                ? letter
                : new Expr.Sequence(
                    List.of(new Expr.Literal(text.substring(0, i), true, place), letter), place));
      }
    }
    if (spellings.isEmpty()) {
      return Optional.empty();
    }
    Expr any =
        spellings.size() == 1 ? spellings.get(0) : new Expr.Choice(List.copyOf(spellings), place);
    return Optional.of(new Expr.Lookahead(any, true, place));
  }
}
