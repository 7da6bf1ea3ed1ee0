package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Skipping;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Which alternatives of one choice count as one: rule 2 of the preferred parse, and the four cases
 * in which the manual has neighbours tried apart.
 *
 * @param scope what is skipped here
 * @param tailsOf the rule, if these are its alternatives that begin with it; else null
 * @param joined whether {@code ~} follows the choice
 * @param restricted the rule, if these are its alternatives inside a {@code %above}; else null
 * @param above the level of that {@code %above}
 */
record Neighbours(
    Bnf grammar, Gap scope, Rule tailsOf, boolean joined, Rule restricted, int above) {
  /** Of alternatives that count as one up to an index, those that still do after it, in order. */
  List<List<Alt>> after(List<Alt> together, int index) {
    List<List<Alt>> sets = new ArrayList<>();
    for (List<Alt> alike : alike(together, index)) {
      Function<Alt, Object> manner = alt -> manner(alt, index);
      boolean apart = runs(alike, manner).size() > 1;
      sets.addAll(apart ? runs(inOrder(alike, index + 1), manner) : List.of(alike));
    }
    return sets;
  }

  /** The runs of neighbours that have the same item at an index. */
  private List<List<Alt>> alike(List<Alt> alts, int index) {
    return runs(
        alts.stream().filter(alt -> alt.items().size() > index).toList(),
        alt -> tildeCounts() ? alt.items().get(index).unlabelled() : alt.items().get(index).bare());
  }

  /** Where nothing is skipped and no token bars another, {@code ~} means nothing. */
  private boolean tildeCounts() {
    return scope.skips() || (scope.contested() && grammar.settings().hasContest());
  }

  /** Neighbours are tried apart from the item on at which this differs: a part for each case. */
  private Object manner(Alt alt, int index) {
    List<Term> items = alt.items();
    boolean last = index == items.size() - 1;
    boolean beforeTilde = last ? joined : items.get(index + 1) instanceof Tight;
    return List.of(
        tailsOf == null ? 0 : alt.level(),
        beforeTilde && heedsTilde(items.get(index), false, false),
        last && isInfix(alt) && !tailsOf.hasLevels(),
        last && isRestricted(alt));
  }

  /** The order of rule 2, but one that runs out with a right operand stays where it is written. */
  private List<Alt> inOrder(List<Alt> alts, int index) {
    List<Alt> ordered = new ArrayList<>();
    for (List<Alt> part :
        runs(alts, alt -> alt.items().size() == index && (isInfix(alt) || isRestricted(alt)))) {
      alike(part, index).forEach(run -> ordered.addAll(inOrder(run, index + 1)));
      part.stream().filter(alt -> alt.items().size() == index).forEach(ordered::add);
    }
    return ordered;
  }

  /** Whether a {@code %above} around it bars more in its right operand than in an enclosed one. */
  private boolean isRestricted(Alt alt) {
    if (restricted == null || !restricted.ends(alt)) {
      return false;
    }
    int own = ((Ref) alt.items().get(alt.items().size() - 1).core()).above();
    return restricted.alts().stream()
        .anyMatch(other -> other.level() > own && other.level() <= above);
  }

  private boolean isInfix(Alt alt) {
    return tailsOf != null && tailsOf.ends(alt);
  }

  /**
   * Whether it can end with a keyword or an empty token, which match otherwise before {@code ~}.
   *
   * @param first it comes first after a {@code ~}, so an empty token has no skipped text to leave
   * @param tight it is the very item after that {@code ~}, which thus follows its iterations anyway
   */
  private boolean heedsTilde(Term term, boolean first, boolean tight) {
    if (term instanceof Literal literal) {
      return scope.skips() && Bnf.isWord(literal);
    } else if (term instanceof Ref ref) {
      return scope.skips()
          && !first
          && grammar.rule(ref).isToken()
          && grammar.shape().isNullable(grammar.rule(ref));
    } else if (term instanceof Group group) {
      return group.alternatives().stream()
          .filter(items -> !items.isEmpty())
          .anyMatch(
              items -> heedsTilde(items.get(items.size() - 1), first && items.size() == 1, false));
    } else if (term instanceof Repeat || term instanceof Separated) {
      return !tight && heedsTilde(term.parts().get(0), false, false);
    } else if (term instanceof Skipping skipping) {
      return scope.contested()
          && new Neighbours(grammar, Gap.of(skipping), null, joined, null, 0)
              .heedsTilde(skipping.item(), first, false);
    } else if (term instanceof Tight) {
      return heedsTilde(term.parts().get(0), true, true);
    }
    boolean stillTight = tight && !(term instanceof Difference);
    return !(term instanceof Lookahead)
        && term.parts().stream().anyMatch(part -> heedsTilde(part, first, stillTight));
  }

  private static List<List<Alt>> runs(List<Alt> alts, Function<Alt, Object> key) {
    List<List<Alt>> runs = new ArrayList<>();
    Object previous = null;
    for (Alt alt : alts) {
      Object own = alts.size() == 1 ? alt : key.apply(alt);
      if (!own.equals(previous)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(alt);
      previous = own;
    }
    return runs;
  }
}
