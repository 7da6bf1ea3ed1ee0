package dev.naur.processor.oracle;

import java.util.List;

/**
 * One derivation of a term.
 *
 * @param from where matching began, before any skipped text
 * @param start where the matched text begins
 * @param choice the alternative taken, for a rule or a group
 * @param spine the lowest operator level on the right spine, for a rule with levels
 * @param joined whether {@code ~} follows, for a group
 * @param parts the items of the alternative, the iterations and separators, or the wrapped item
 */
record Match(
    Term term,
    int from,
    int start,
    int end,
    int choice,
    int spine,
    boolean joined,
    List<Match> parts) {
  static final int NO_OPERATOR = Integer.MAX_VALUE;

  static Match leaf(Term term, int from, int start, int end) {
    return new Match(term, from, start, end, 0, NO_OPERATOR, false, List.of());
  }

  static Match of(Term term, Deriver.At at, int choice, int spine, List<Match> parts) {
    int from = at.offset();
    int start = from;
    for (Match part : parts) {
      if (part.end > from) {
        start = part.start;
        break;
      }
    }
    return new Match(term, from, start, end(from, parts), choice, spine, at.joined(), parts);
  }

  static int end(int from, List<Match> parts) {
    return parts.isEmpty() ? from : parts.get(parts.size() - 1).end;
  }

  /** This match without a label or {@code ~} around it. */
  Match core() {
    boolean wrapped = term instanceof Term.Labelled || term instanceof Term.Tight;
    return wrapped ? parts.get(0).core() : this;
  }
}
