package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Term.Ref;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One derivation of a term.
 *
 * @param at where matching began, before any skipped text
 * @param start where the matched text begins
 * @param choice the alternative taken, for a rule or a group
 * @param spine the lowest operator level on the right spine, for a rule with levels
 * @param labels the last text of each recalled label in it, outside other rules
 * @param parts the items of the alternative, the iterations and separators, or the wrapped item
 */
record Match(
    Term term,
    At at,
    int start,
    int end,
    int choice,
    int spine,
    Map<String, String> labels,
    List<Match> parts) {
  static final int NO_OPERATOR = Integer.MAX_VALUE;

  static Match leaf(Term term, At at, int start, int end) {
    return new Match(term, at, start, end, 0, NO_OPERATOR, Map.of(), List.of());
  }

  static Match of(Term term, At at, int choice, int spine, List<Match> parts) {
    int from = at.offset();
    int start = from;
    for (Match part : parts) {
      if (part.end > from) {
        start = part.start;
        break;
      }
    }
    Map<String, String> labels = term instanceof Ref ? Map.of() : remembered(Map.of(), parts);
    return new Match(term, at, start, end(from, parts), choice, spine, labels, parts);
  }

  static int end(int from, List<Match> parts) {
    return parts.isEmpty() ? from : parts.get(parts.size() - 1).end;
  }

  /** The labels' texts after these matches. */
  static Map<String, String> remembered(Map<String, String> before, List<Match> parts) {
    Map<String, String> memory = before;
    for (Match part : parts) {
      if (!part.labels.isEmpty()) {
        memory = new HashMap<>(memory);
        memory.putAll(part.labels);
      }
    }
    return memory;
  }

  /** This match, with its text kept under a label. */
  Match keptAs(String label, String input) {
    Map<String, String> more = new HashMap<>(labels);
    more.put(label, input.substring(start, end));
    return new Match(term, at, start, end, choice, spine, more, parts);
  }

  /** This empty match, at another offset. */
  Match movedTo(int offset) {
    List<Match> moved = parts.stream().map(part -> part.movedTo(offset)).toList();
    return new Match(term, at, offset, offset, choice, spine, labels, moved);
  }

  boolean hasText() {
    return end > start;
  }

  /** This match without a label or {@code ~} around it. */
  Match core() {
    boolean wrapped = term instanceof Term.Labelled || term instanceof Term.Tight;
    return wrapped ? parts.get(0).core() : this;
  }
}
