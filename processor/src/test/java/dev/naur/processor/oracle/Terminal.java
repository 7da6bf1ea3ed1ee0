package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Term.Ref;
import java.util.ArrayList;
import java.util.List;

/**
 * A literal, class or token that has matched some text of the input.
 *
 * @param owner the innermost node that holds it, as {@code rule start end}
 */
record Terminal(Term term, int start, int end, String owner) {
  /** Those of a derivation, in order. */
  static List<Terminal> of(Lines lines, Match match) {
    List<Terminal> found = new ArrayList<>();
    collect(lines, match, "", found);
    return found;
  }

  private static void collect(Lines lines, Match match, String outer, List<Terminal> found) {
    Term term = match.term();
    int start = lines.start(match);
    int end = lines.end(match);
    String owner = term instanceof Ref ref ? ref.name() + " " + start + " " + end : outer;
    if (match.parts().isEmpty() && end > start) {
      found.add(new Terminal(term, start, end, owner));
    }
    match.parts().forEach(part -> collect(lines, part, owner, found));
  }

  /** As {@link Leaves} writes a leaf. */
  @Override
  public String toString() {
    String kind = term instanceof Ref ref ? "TOKEN " + ref.name() : "LITERAL ";
    return kind + " " + start + " " + end + " in " + owner;
  }
}
