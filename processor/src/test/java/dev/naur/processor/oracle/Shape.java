package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Layout;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Recall;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says how a grammar recurses, and whether it is surely valid. */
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
  private final boolean tildeCounts;
  private final Set<String> nullable = new HashSet<>();
  private final Set<String> productive = new HashSet<>();
  private final Map<String, List<Rule>> cycles = new HashMap<>();
  private final Map<String, Boolean> unordered = new HashMap<>();

  Shape(Bnf grammar) {
    this.grammar = grammar;
    this.tildeCounts =
        !grammar.skip().isEmpty()
            || grammar.settings().hasContest()
            || grammar.terms().anyMatch(Skipping.class::isInstance);
    for (int round = 0; round < grammar.rules().size(); round++) {
      for (Rule rule : grammar.rules()) {
        if (derives(rule.body(), true)) {
          nullable.add(rule.name());
        }
        if (derives(rule.body(), false)) {
          productive.add(rule.name());
        }
      }
    }
  }

  boolean isValid() {
    for (Rule rule : grammar.rules()) {
      boolean skips = !grammar.skip().isEmpty();
      Term body = skips ? rule.body().unlabelled() : rule.body().bare();
      if (!productive.contains(rule.name())
          || body.all().stream().anyMatch(Shape::repeatsAnAlternative)
          || rule.body().bare().all().stream().anyMatch(Shape::partsAtASkip)
          || !rule.alts().stream().allMatch(alt -> isWellPlaced(rule, alt))
          || reaches(rule.body(), Side.BOTH, rule)
          || reach(rule.body(), Side.LEFT).contains(new Corner(rule.name(), true))
          || (rule.hasLevels() && !rule.alts().stream().allMatch(alt -> fitsLevels(rule, alt)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether each back-reference, {@code %above} and item of indentation may stand where it does.
   */
  private boolean isWellPlaced(Rule rule, Alt alt) {
    List<Term> all = new Group(List.of(alt.items())).all();
    for (Term term : all) {
      if (term instanceof Labelled label && label.isRecalled()) {
        Recall recall = new Recall(label.label());
        if (!all.contains(recall) || label.item().all().contains(recall)) {
          return false;
        }
      } else if (term instanceof Recall) {
        if (grammar.uses().isOutside(rule)) {
          return false;
        }
      } else if (term instanceof Ref ref && ref.above() > 0) {
        if (!ref.name().equals(rule.name()) || !rule.hasLevels()) {
          return false;
        }
      } else if (term instanceof Layout && grammar.settings().indentation() == null) {
        return false;
      }
    }
    return followsItsLabel(all.get(0), new HashSet<>(), false);
  }

  /**
   * Whether each back-reference in a term stands where its label may have matched.
   *
   * @param labels those that may have, to which the term's are added
   * @param repeated the term is in a repetition, where a branch sees what an earlier one matched
   */
  private static boolean followsItsLabel(Term term, Set<String> labels, boolean repeated) {
    if (term instanceof Recall recall) {
      return labels.contains(recall.label());
    }
    boolean follows = true;
    if (term instanceof Group group) {
      Set<String> before = Set.copyOf(labels);
      for (List<Term> items : group.alternatives()) {
        Set<String> own = repeated ? labels : new HashSet<>(before);
        follows &= items.stream().allMatch(item -> followsItsLabel(item, own, repeated));
        labels.addAll(own);
      }
      return follows;
    }
    boolean loops = repeated || term instanceof Repeat || term instanceof Separated;
    List<Term> parts = term.parts();
    for (int i = 0; i < parts.size(); i++) {
      boolean forgotten = term instanceof Lookahead || (term instanceof Difference && i == 1);
      follows &= followsItsLabel(parts.get(i), forgotten ? new HashSet<>(labels) : labels, loops);
    }
    if (term instanceof Labelled label) {
      labels.add(label.label());
    }
    return follows;
  }

  boolean isNullable(Rule rule) {
    return nullable.contains(rule.name());
  }

  boolean isNullable(Term term) {
    return derives(term, true);
  }

  boolean isLeftRecursive(Rule rule) {
    return reaches(rule.body(), Side.LEFT, rule);
  }

  /** Whether the rule's left recursion is indirect or hidden. */
  boolean isTangled(Rule rule) {
    return rule.alts().stream().anyMatch(alt -> hidesRecursion(rule, alt, Side.LEFT));
  }

  /** The other rules that are left-recursive together with this one. */
  List<Rule> cycleOf(Rule rule) {
    return cycles.computeIfAbsent(
        rule.name(),
        name ->
            grammar.rules().stream()
                .filter(other -> !other.name().equals(name))
                .filter(other -> reaches(rule.body(), Side.LEFT, other))
                .filter(other -> reaches(other.body(), Side.LEFT, rule))
                .toList());
  }

  /** Whether the manual lets any of the rule's derivations be preferred. */
  boolean isUnordered(Rule rule) {
    return unordered.computeIfAbsent(
        rule.name(),
        name ->
            isTangled(rule)
                || rule.alts().stream()
                    .anyMatch(
                        alt -> rule.begins(alt) && ((Ref) alt.items().get(0).core()).above() > 0)
                || grammar.rules().stream()
                    .filter(other -> other.isToken() == rule.isToken() && !cycleOf(other).isEmpty())
                    .anyMatch(other -> alternativesBeginningWith(rule, other) > 1));
  }

  /** It counts what stands after a left operand only if that may be empty. */
  private long alternativesBeginningWith(Rule rule, Rule first) {
    return rule.alts().stream()
        .filter(alt -> !rule.begins(alt) || isNullable(rule))
        .map(alt -> alt.items().subList(rule.begins(alt) ? 1 : 0, alt.items().size()))
        .filter(items -> reaches(new Group(List.of(items)), Side.LEFT, first))
        .count();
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

  /**
   * Whether two alternatives part at items that differ only by a {@code %skip}. The manual does not
   * say if those count as one where it has no effect, as around a single literal.
   */
  private static boolean partsAtASkip(Term term) {
    List<List<Term>> alts = term instanceof Group group ? group.alternatives() : List.of();
    for (List<Term> one : alts) {
      for (List<Term> other : alts) {
        int size = Math.min(one.size(), other.size());
        int i = 0;
        while (i < size && one.get(i).equals(other.get(i))) {
          i++;
        }
        if (i < size && withoutSkips(one.get(i)).equals(withoutSkips(other.get(i)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Term withoutSkips(Term term) {
    return term instanceof Skipping skipping
        ? withoutSkips(skipping.item())
        : term.map(Shape::withoutSkips);
  }

  /** Whether the term may derive some text, or the empty one. */
  private boolean derives(Term term, boolean empty) {
    if (term instanceof Literal || term instanceof CharClass || term instanceof Layout) {
      return !empty;
    } else if (term instanceof Ref ref) {
      return (empty ? nullable : productive).contains(ref.name());
    } else if (term instanceof Group group) {
      return group.alternatives().stream()
          .anyMatch(items -> items.stream().allMatch(item -> derives(item, empty)));
    }
    return term instanceof Option
        || term instanceof Recall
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
      corners(grammar.rule(new Ref(corner.rule())).body(), side, corner.guarded(), found);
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
    } else if (term instanceof Skipping skipping) {
      corners(skipping.item(), side, true, found);
    } else {
      boolean guards =
          term instanceof Lookahead
              || term.isRecalled()
              || term instanceof Difference
              || (term instanceof Tight && tildeCounts);
      term.parts().forEach(part -> corners(part, side, guarded || guards, found));
    }
  }

  private boolean mayBeEmpty(List<Term> items) {
    return items.stream().allMatch(item -> derives(item, true));
  }
}
