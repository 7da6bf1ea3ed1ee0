package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Says whether a grammar is surely valid, and for which rules a preferred parse is defined. */
final class Shape {
  private enum Side {
    LEFT,
    RIGHT,
    /** The whole of the text. */
    BOTH
  }

  /** A rule at an edge of a term; {@code guarded} if recursion may not pass that way. */
  private record Corner(String rule, boolean guarded) {}

  private final Bnf grammar;
  private final Set<String> nullable = new HashSet<>();
  private final Set<String> productive = new HashSet<>();

  Shape(Bnf grammar) {
    this.grammar = grammar;
    for (int round = 0; round < grammar.rules().size(); round++) {
      for (Rule rule : grammar.rules()) {
        if (derives(body(rule), true)) {
          nullable.add(rule.name());
        }
        if (derives(body(rule), false)) {
          productive.add(rule.name());
        }
      }
    }
  }

  boolean isValid() {
    for (Rule rule : grammar.rules()) {
      if (!productive.contains(rule.name())
          || body(rule).unlabelled().all().stream().anyMatch(Shape::repeatsAnAlternative)
          || reaches(body(rule), Side.BOTH, rule)
          || reach(body(rule), Side.LEFT).contains(new Corner(rule.name(), true))
          || (rule.hasLevels() && !rule.alts().stream().allMatch(alt -> fitsLevels(rule, alt)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a test may stand before hidden left recursion, and so be made after what it guards. */
  boolean mayTestLate() {
    Set<String> unordered = unordered();
    return grammar.rules().stream()
            .anyMatch(
                rule ->
                    isLeftRecursive(rule) && (rule.isToken() || unordered.contains(rule.name())))
        && grammar.rules().stream()
            .anyMatch(
                rule ->
                    (rule.isToken() && isNullable(rule))
                        || rule.terms().stream()
                            .anyMatch(
                                t -> t instanceof Term.Lookahead || t instanceof Term.Difference));
  }

  /** Operators of different levels do not merge, which shows if they share an enclosed rule. */
  private static boolean sharesAcrossLevels(Rule rule) {
    List<List<Term>> all = ((Group) body(rule).unlabelled()).alternatives();
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < i; j++) {
        Alt a = rule.alts().get(i);
        Alt b = rule.alts().get(j);
        if (rule.begins(a)
            && rule.begins(b)
            && a.level() != b.level()
            && all.get(i).size() > 2
            && all.get(j).size() > 2
            && all.get(i).get(1).equals(all.get(j).get(1))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isNullable(Rule rule) {
    return nullable.contains(rule.name());
  }

  boolean isLeftRecursive(Rule rule) {
    return reaches(body(rule), Side.LEFT, rule);
  }

  /** The rules among whose derivations any may be preferred. */
  Set<String> unordered() {
    Set<String> tangled = new HashSet<>();
    for (Rule rule : grammar.rules()) {
      if (rule.alts().stream().anyMatch(alt -> hidesRecursion(rule, alt, Side.LEFT))) {
        tangled.add(rule.name());
      }
    }
    Set<String> unordered = new HashSet<>(tangled);
    Predicate<Alt> entersCycle =
        alt ->
            reach(new Group(List.of(alt.items())), Side.LEFT).stream()
                .anyMatch(corner -> tangled.contains(corner.rule()));
    for (Rule rule : grammar.rules()) {
      if (rule.alts().stream().filter(entersCycle).count() > 1
          || continuesAnOperand(rule)
          || partsAtTilde(rule)
          || sharesAcrossLevels(rule)) {
        unordered.add(rule.name());
      }
    }
    return unordered;
  }

  /** An item that ends in a keyword is another item before {@code ~}, so the two do not merge. */
  private boolean partsAtTilde(Rule rule) {
    for (Term term : body(rule).unlabelled().all()) {
      if (term instanceof Term.Tight
          && term.all().stream().anyMatch(t -> t instanceof Group g && g.alternatives().size() > 1)
          && term.all().stream().anyMatch(this::changesBeforeTilde)) {
        return true;
      }
      List<List<Term>> branches = term instanceof Group group ? group.alternatives() : List.of();
      for (List<Term> a : branches) {
        for (int i = 1; i < a.size(); i++) {
          List<Term> shared = a.subList(0, i);
          if (a.get(i) instanceof Term.Tight
              && a.get(i - 1).all().stream().anyMatch(this::changesBeforeTilde)
              && branches.stream()
                      .filter(
                          b ->
                              b.size() >= shared.size()
                                  && b.subList(0, shared.size()).equals(shared))
                      .count()
                  > 1) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<Term> cores(List<Term> items) {
    return items.stream().map(Term::core).toList();
  }

  private boolean changesBeforeTilde(Term term) {
    return term instanceof Term.Literal literal && grammar.isKeyword(literal);
  }

  /**
   * In {@code e '?' e | e '?' e ':' e} the second {@code e} is a right operand and also an enclosed
   * one. These take different operators, so they are not one shared item, unless the operand takes
   * all.
   */
  private static boolean continuesAnOperand(Rule rule) {
    List<List<Term>> alternatives = ((Group) body(rule).unlabelled()).alternatives();
    for (int i = 0; i < alternatives.size(); i++) {
      Alt alt = rule.alts().get(i);
      List<Term> operator = alternatives.get(i);
      boolean takesAll =
          rule.hasLevels()
              && rule.grouping(alt.level()) == Fixity.RIGHT
              && rule.alts().stream()
                  .noneMatch(a -> a.fixity() != Fixity.NONE && a.level() < alt.level());
      if (rule.ends(alt) && (rule.hasLevels() ? !takesAll : rule.begins(alt))) {
        for (List<Term> other : alternatives) {
          if (other.size() > operator.size()
              && cores(other.subList(0, operator.size())).equals(cores(operator))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean fitsLevels(Rule rule, Alt alt) {
    return (rule.begins(alt) || rule.ends(alt)) == (alt.fixity() != Fixity.NONE)
        && !(alt.fixity() == Fixity.PREC && rule.begins(alt) && rule.ends(alt))
        && (alt.fixity() == Fixity.PREC || alt.fixity() == rule.grouping(alt.level()))
        && !hidesRecursion(rule, alt, Side.LEFT)
        && !hidesRecursion(rule, alt, Side.RIGHT);
  }

  /** Whether the rule is at that edge of its alternative in any way but as the outermost item. */
  private boolean hidesRecursion(Rule rule, Alt alt, Side side) {
    List<Term> items = alt.items();
    if (side == Side.LEFT ? rule.begins(alt) : rule.ends(alt)) {
      if (!nullable.contains(rule.name())) {
        return false;
      }
      items =
          side == Side.LEFT ? items.subList(1, items.size()) : items.subList(0, items.size() - 1);
    }
    return reaches(new Group(List.of(items)), side, rule);
  }

  private static boolean repeatsAnAlternative(Term term) {
    return term instanceof Group group
        && new HashSet<>(group.alternatives()).size() < group.alternatives().size();
  }

  private static Group body(Rule rule) {
    return new Group(rule.alts().stream().map(Alt::items).toList());
  }

  /** Whether the term may derive some text, or the empty one. */
  private boolean derives(Term term, boolean empty) {
    if (term instanceof Literal || term instanceof CharClass) {
      return !empty;
    } else if (term instanceof Ref ref) {
      return (empty ? nullable : productive).contains(ref.name());
    } else if (term instanceof Group group) {
      return group.alternatives().stream()
          .anyMatch(items -> items.stream().allMatch(item -> derives(item, empty)));
    }
    return term instanceof Option
        || (term instanceof Lookahead look && (empty || !look.positive()))
        || (term instanceof Repeat repeat && repeat.min() == 0)
        || (term instanceof Separated list && list.optional())
        || derives(term.parts().get(0), empty);
  }

  private boolean reaches(Term term, Side side, Rule rule) {
    return reach(term, side).stream().anyMatch(corner -> corner.rule().equals(rule.name()));
  }

  private List<Corner> reach(Term term, Side side) {
    List<Corner> found = new ArrayList<>();
    corners(term, side, false, found);
    for (int i = 0; i < found.size(); i++) {
      Corner corner = found.get(i);
      corners(body(grammar.rule(new Ref(corner.rule()))), side, corner.guarded(), found);
    }
    return found;
  }

  private void corners(Term term, Side side, boolean guarded, List<Corner> found) {
    if (term instanceof Ref ref) {
      if (!found.contains(new Corner(ref.name(), guarded))) {
        found.add(new Corner(ref.name(), guarded));
      }
    } else if (term instanceof Group group) {
      for (List<Term> items : group.alternatives()) {
        for (int i = 0; i < items.size(); i++) {
          if ((side == Side.RIGHT || mayBeEmpty(items.subList(0, i)))
              && (side == Side.LEFT || mayBeEmpty(items.subList(i + 1, items.size())))) {
            corners(items.get(i), side, guarded, found);
          }
        }
      }
    } else if (term instanceof Separated list) {
      corners(list.item(), side, guarded, found);
      if (derives(list.item(), true)) {
        corners(list.separator(), side, guarded, found);
      }
    } else if (term instanceof Repeat repeat && repeat.min() > 1) {
      corners(new Group(List.of(List.of(repeat.item(), repeat.item()))), side, guarded, found);
    } else {
      boolean guards =
          term instanceof Lookahead
              || term instanceof Difference
              || (term instanceof Tight && !grammar.skip().isEmpty());
      term.parts().forEach(part -> corners(part, side, guarded || guards, found));
    }
  }

  private boolean mayBeEmpty(List<Term> items) {
    return items.stream().allMatch(item -> derives(item, true));
  }
}
