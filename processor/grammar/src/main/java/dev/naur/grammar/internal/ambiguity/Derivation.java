package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Rule;
import java.util.ArrayList;
import java.util.List;

/** How one rule matched in one parse, with what a user could see of that. */
final class Derivation {
  /** An alternative of a rule. */
  record Source(Rule rule, int index) {
    Alternative alternative() {
      return rule.alternatives().get(index);
    }
  }

  /**
   * What is the same in two derivations that no user can tell apart.
   *
   * @param tree a number for the shape of its node
   * @param value what its value would be, as a formula
   * @param actions a hash of all the actions that would run for it, in any order
   */
  record Appearance(int tree, Object value, long actions) {}

  final Source source;
  final int start;
  final int end;
  final List<Derivation> children;
  final Appearance appearance;

  Derivation(Source source, int start, int end, List<Derivation> children, Appearance appearance) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.children = children;
    this.appearance = appearance;
  }

  Rule rule() {
    return source.rule();
  }

  /** The same for the same alternative over the same text. */
  List<Object> identity() {
    return List.of(rule().name(), source.index(), start, end);
  }

  boolean coversSameAs(Derivation other) {
    return rule().name().equals(other.rule().name()) && start == other.start && end == other.end;
  }

  /** Whether its tree, or else its value or its actions, are not the other's. */
  boolean differsFrom(Derivation other, boolean asTree) {
    return asTree
        ? appearance.tree() != other.appearance.tree()
        : appearance.actions() != other.appearance.actions()
            || !appearance.value().equals(other.appearance.value());
  }

  /** This and all below it, from the top down. */
  List<Derivation> all() {
    List<Derivation> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }
}
