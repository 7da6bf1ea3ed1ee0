package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Fixity;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

  private final Bnf grammar;
  private final boolean inToken;
  private final IntStream.Builder decisions = IntStream.builder();

  private Preference(Bnf grammar, boolean inToken) {
    this.grammar = grammar;
    this.inToken = inToken;
  }

  static List<Match> sort(Bnf grammar, boolean inToken, List<Match> matches) {
    if (matches.size() < 2) {
      return matches;
    }
    IdentityHashMap<Match, int[]> words = new IdentityHashMap<>();
    for (Match match : matches) {
      Preference preference = new Preference(grammar, inToken);
      preference.walk(match);
      words.put(match, preference.decisions.build().toArray());
    }
    return matches.stream().sorted(Comparator.comparing(words::get, Arrays::compare)).toList();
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
      choice(null, branches, branches.get(match.choice()), parts);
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
    baseAndTails(rule, match, leansLeft, floor);
    decisions.add(STOP);
  }

  /** Reads {@code a ::= a x | b} as {@code b x*}. */
  private void baseAndTails(Rule rule, Match match, boolean leansLeft, int floor) {
    Alt alt = rule.alts().get(match.choice());
    if (!rule.begins(alt)) {
      choice(rule, rivals(rule, other -> !rule.begins(other)), alt, match.parts());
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
    choice(rule, rivals(rule, rival), alt, match.parts());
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
  private void choice(Rule rule, List<Alt> rivals, Alt taken, List<Match> parts) {
    boolean isTail = rule != null && rule.begins(taken);
    List<Alt> together = rivals;
    for (int i = isTail ? 1 : 0; i < parts.size(); i++) {
      List<List<Alt>> runs = runs(together, i);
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

  /** The runs of neighbours that have the same item at an index. */
  private List<List<Alt>> runs(List<Alt> rivals, int index) {
    boolean skips = !inToken && !grammar.skip().isEmpty();
    List<List<Alt>> runs = new ArrayList<>();
    Term previous = null;
    for (Alt rival : rivals) {
      if (rival.items().size() > index) {
        Term written = rival.items().get(index);
        Term item = skips ? written.unlabelled() : written.bare();
        if (!item.equals(previous)) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(rival);
        previous = item;
      }
    }
    return runs;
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
