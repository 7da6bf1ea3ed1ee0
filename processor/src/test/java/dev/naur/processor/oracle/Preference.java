package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Difference;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Orders derivations. Each is written as the decisions it takes from left to right, with a lower
 * number for the preferred way, and these lists are compared like words in a dictionary.
 */
final class Preference {
  private static final int MORE = 0;
  private static final int STOP = 1;
  private static final int RELUCTANTLY_MORE = 2;
  private static final int AS_OPERAND = 0;
  private static final int LOOSER = 1;
  private static final int RUN_OUT = Integer.MAX_VALUE;

  /**
   * A derivation with its decisions.
   *
   * @param free those taken inside a rule of which any derivation may be preferred
   */
  record Ranked(Match match, IntBuffer decisions, BitSet free) {
    /** Takes one that is sorted after this. Their order is open if they part at a free decision. */
    boolean mustPrecede(Ranked later) {
      int parting = decisions.mismatch(later.decisions);
      return parting >= 0 && !free.get(parting);
    }
  }

  private final Bnf grammar;
  private final boolean inToken;
  private final List<Integer> decisions = new ArrayList<>();
  private final BitSet free = new BitSet();

  /** The match of a whole token, until its first choice has been written; else null. */
  private Match token;

  private Preference(Bnf grammar, boolean inToken, Match whole) {
    this.grammar = grammar;
    this.inToken = inToken;
    this.token = inToken ? whole : null;
  }

  static List<Ranked> sort(Bnf grammar, boolean inToken, List<Match> matches) {
    List<Ranked> ranked = new ArrayList<>();
    for (Match match : matches) {
      Preference preference = new Preference(grammar, inToken, match);
      if (matches.size() > 1) {
        preference.walk(match);
      }
      int[] decisions = preference.decisions.stream().mapToInt(Integer::intValue).toArray();
      ranked.add(new Ranked(match, IntBuffer.wrap(decisions), preference.free));
    }
    ranked.sort(Comparator.comparing(Ranked::decisions));
    return ranked;
  }

  private void walk(Match match) {
    Term term = match.term();
    List<Match> parts = match.parts();
    if (term instanceof Ref ref) {
      if (inToken || !grammar.rule(ref).isToken()) {
        rule(grammar.rule(ref), match, false, 0);
      }
    } else if (term instanceof Group group) {
      List<Alt> branches = group.alternatives().stream().map(Alt::of).toList();
      choice(null, branches, branches.get(match.choice()), match);
    } else if (term instanceof Option || term instanceof Repeat || term instanceof Separated) {
      // A required iteration is the same decision in every derivation, so it may be written too.
      for (Match part : parts) {
        decisions.add(MORE);
        walk(part);
      }
      decisions.add(STOP);
    } else {
      parts.forEach(this::walk);
    }
  }

  /**
   * Writes a match of a rule.
   *
   * @param leansLeft it is a right operand in a rule without levels
   * @param floor if not 0, it is read as a right operand up to its first operator of a lower level
   */
  private void rule(Rule rule, Match match, boolean leansLeft, int floor) {
    int first = decisions.size();
    baseAndTails(rule, match, leansLeft, floor);
    decisions.add(STOP);
    if (grammar.shape().isUnordered(rule)) {
      free.set(first, decisions.size());
    }
  }

  /** Reads {@code a ::= a x | b} as {@code b x*}. */
  private void baseAndTails(Rule rule, Match match, boolean leansLeft, int floor) {
    Alt alt = rule.alts().get(match.choice());
    if (!rule.begins(alt)) {
      List<Alt> bases = rivals(rule, other -> !rule.begins(other));
      Alt taken = match.equals(token) && alt.isDifference() ? testingLongest(alt) : alt;
      bases = token == null ? bases : basesOfToken(rule, bases);
      token = null;
      choice(rule, bases, taken, match);
      return;
    }
    Match left = match.parts().get(0).core();
    baseAndTails(rule, left, leansLeft, floor);
    if (alt.level() < floor && !isLooser(rule, left, floor)) {
      decisions.add(STOP);
    }
    boolean infix = rule.ends(alt);
    decisions.add(leansLeft && infix ? RELUCTANTLY_MORE : MORE);
    Predicate<Alt> rival = other -> rule.begins(other) && (!leansLeft || rule.ends(other) == infix);
    choice(rule, rivals(rule, rival), alt, match);
  }

  /**
   * A difference that is the whole token has no neighbours. In a left-recursive token it comes
   * before all that goes on from the same difference, as a left operand or otherwise.
   */
  private List<Alt> basesOfToken(Rule rule, List<Alt> bases) {
    List<Alt> changed = new ArrayList<>(bases);
    for (Alt whole : bases.stream().filter(Alt::isDifference).toList()) {
      int place = changed.indexOf(whole);
      if (!grammar.shape().isLeftRecursive(rule)) {
        changed.remove(place);
      } else {
        while (place > 0 && beginsWith(changed.get(place - 1), whole.items().get(0))) {
          place--;
        }
      }
      changed.add(place, testingLongest(whole));
    }
    return changed;
  }

  private static boolean beginsWith(Alt alt, Term item) {
    return !alt.items().isEmpty() && alt.items().get(0).bare().equals(item.bare());
  }

  /** A stand-in, whose item is like no other. */
  private static Alt testingLongest(Alt difference) {
    return Stock.alt(new Difference(difference.items().get(0), new Group(List.of())));
  }

  private static List<Alt> rivals(Rule rule, Predicate<Alt> which) {
    return rule.alts().stream().filter(which).toList();
  }

  /** Whether the left spine has an operator of a level below the floor. */
  private static boolean isLooser(Rule rule, Match match, int floor) {
    Alt alt = rule.alts().get(match.choice());
    return rule.begins(alt)
        && (alt.level() < floor || isLooser(rule, match.parts().get(0).core(), floor));
  }

  /**
   * Neighbours that begin alike count as one until they part, and one that has run out comes last.
   *
   * @param rule the rule of which they are alternatives, or null in a group
   */
  private void choice(Rule rule, List<Alt> rivals, Alt taken, Match match) {
    List<Match> parts = match.parts();
    boolean isTail = rule != null && rule.begins(taken);
    At at = match.at();
    Neighbours neighbours =
        new Neighbours(
            grammar,
            at.scope(),
            isTail ? rule : null,
            at.joined(),
            at.above() > 0 ? rule : null,
            at.above());
    List<Alt> together = rivals;
    for (int i = isTail ? 1 : 0; i < parts.size(); i++) {
      List<List<Alt>> runs = neighbours.after(together, i);
      int run = 0;
      while (!runs.get(run).contains(taken)) {
        run++;
      }
      together = runs.get(run);
      decisions.add(run);
      Match part = parts.get(i);
      int floor = rule == null ? 0 : floorOfOperand(rule, together, i);
      if (floor > 0) {
        decisions.add(isLooser(rule, part.core(), floor) ? LOOSER : AS_OPERAND);
        rule(rule, part.core(), false, floor);
      } else if (isTail && i == parts.size() - 1 && rule.ends(taken)) {
        rule(rule, part.core(), true, 0);
      } else {
        walk(part);
      }
    }
    decisions.add(RUN_OUT);
  }

  /**
   * The floor of the item at an index, if it is the right operand of one of the operators, or 0.
   */
  private static int floorOfOperand(Rule rule, List<Alt> together, int index) {
    return together.stream()
        .filter(alt -> rule.hasLevels() && rule.ends(alt) && alt.items().size() == index + 1)
        .mapToInt(alt -> rule.floor(alt, Fixity.RIGHT))
        .findFirst()
        .orElse(0);
  }
}
