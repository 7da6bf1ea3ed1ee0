package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.normal.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives out the numbers of marks and flags, and knows which have been merged into one. */
public final class MarkNumbers {
  private final Map<Integer, Integer> merged = new HashMap<>();
  private final Map<Integer, List<Integer>> slots = new HashMap<>();
  private final Map<Integer, List<String>> labels = new HashMap<>();
  private int last;

  int next() {
    return ++last;
  }

  /** Notes that a back-reference reads the text of a mark, from this slot. */
  void remember(int mark, int slot) {
    slots.computeIfAbsent(find(mark), unused -> new ArrayList<>()).add(slot);
  }

  /** The slots that take the text of a mark. */
  public List<Integer> slots(int mark) {
    return slots.getOrDefault(find(mark), List.of());
  }

  void label(int mark, String label) {
    labels.put(mark, List.of(label));
  }

  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  /** The labels of a terminal's mark, as {@link Term.Mark} has them. */
  public List<String> labels(int mark) {
    return labels.getOrDefault(find(mark), List.of());
  }

  /** Lets the marks and flags of one item stand for those of another that runs alike. */
  public void share(Term kept, Term dropped) {
    if (kept instanceof Term.Mark a && dropped instanceof Term.Mark b) {
      merge(a.id(), b.id());
    } else if (kept instanceof Term.BranchTaken a && dropped instanceof Term.BranchTaken b) {
      merge(a.id(), b.id());
    }
    List<Term> keptParts = kept.parts();
    List<Term> droppedParts = dropped.parts();
    for (int i = 0; i < keptParts.size(); i++) {
      share(keptParts.get(i), droppedParts.get(i));
    }
  }

  private void merge(int kept, int dropped) {
    if (find(kept) != find(dropped)) {
      slots(dropped).forEach(slot -> remember(kept, slot));
      if (!labels(kept).equals(labels(dropped))) {
        labels.put(
            find(kept),
            Stream.of(labels(kept), labels(dropped))
                .flatMap(each -> each.isEmpty() ? Stream.of("_") : each.stream())
                .distinct()
                .toList());
      }
      merged.put(find(dropped), find(kept));
    }
  }

  /** The number that stands for this one. */
  public int find(int id) {
    int found = id;
    for (Integer next = merged.get(id); next != null; next = merged.get(next)) {
      found = next;
    }
    return found;
  }
}
