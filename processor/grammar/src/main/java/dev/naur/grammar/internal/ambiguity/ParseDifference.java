package dev.naur.grammar.internal.ambiguity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The smallest part in which two parses of an input differ: one rule over one stretch of text.
 *
 * @param preferred as {@code parse} reads it
 * @param asTree whether the entry gives a tree, and not a value
 */
record ParseDifference(String input, Derivation preferred, Derivation other, boolean asTree) {
  /** Narrows two parses that differ as trees, or else as values. */
  static ParseDifference between(
      String input, Derivation preferred, Derivation other, boolean asTree) {
    Derivation a = preferred;
    Derivation b = other;
    for (int i = differingChild(a, b, asTree); i >= 0; i = differingChild(a, b, asTree)) {
      a = a.children.get(i);
      b = b.children.get(i);
    }
    return new ParseDifference(input, a, b, asTree);
  }

  /** The first child that differs, or -1 if the two differ on their own level. */
  private static int differingChild(Derivation a, Derivation b, boolean asTree) {
    if (a.source.index() != b.source.index() || a.children.size() != b.children.size()) {
      return -1;
    }
    int found = -1;
    for (int i = a.children.size() - 1; i >= 0; i--) {
      if (!a.children.get(i).coversSameAs(b.children.get(i))) {
        return -1;
      }
      found = a.children.get(i).differsFrom(b.children.get(i), asTree) ? i : found;
    }
    return found;
  }

  /** The top of the preferred reading, and all in it that the other does not have. */
  List<Derivation> onlyPreferred() {
    return only(preferred, other);
  }

  List<Derivation> onlyOther() {
    return only(other, preferred);
  }

  private static List<Derivation> only(Derivation own, Derivation other) {
    Set<List<Object>> shared = new HashSet<>();
    other.all().forEach(part -> shared.add(part.identity()));
    shared.remove(own.identity());
    return own.all().stream().filter(part -> !shared.contains(part.identity())).toList();
  }

  String text(Derivation part) {
    return input.substring(part.start, part.end);
  }
}
