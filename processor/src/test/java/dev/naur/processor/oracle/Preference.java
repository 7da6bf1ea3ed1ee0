package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Alt;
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
        rule(grammar.rule(ref), match, false);
      }
    } else if (term instanceof Group group) {
      List<List<Term>> alternatives = group.alternatives();
      choice(alternatives, alternatives.get(match.choice()), parts, null);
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

  private void rule(Rule rule, Match match, boolean rightOperand) {
    baseAndTails(rule, match, rightOperand);
    decisions.add(STOP);
  }

  /** Reads {@code a ::= a x | b} as {@code b x*}. */
  private void baseAndTails(Rule rule, Match match, boolean rightOperand) {
    Alt alt = rule.alts().get(match.choice());
    List<Match> parts = match.parts();
    if (!rule.begins(alt)) {
      choice(items(rule, other -> !rule.begins(other), 0), alt.items(), parts, null);
      return;
    }
    baseAndTails(rule, parts.get(0).core(), rightOperand);
    boolean infix = rule.ends(alt);
    decisions.add(rightOperand && infix ? RELUCTANTLY_MORE : MORE);
    Predicate<Alt> rival =
        other -> rule.begins(other) && (!rightOperand || rule.ends(other) == infix);
    choice(
        items(rule, rival, 1),
        alt.items().subList(1, parts.size()),
        parts.subList(1, parts.size()),
        infix && !rule.hasLevels() ? rule : null);
  }

  private static List<List<Term>> items(Rule rule, Predicate<Alt> which, int from) {
    return rule.alts().stream()
        .filter(which)
        .map(alt -> alt.items().subList(from, alt.items().size()))
        .toList();
  }

  /**
   * Neighbours that begin alike count as one until they part, and one that has run out comes last.
   *
   * @param infixOf the rule of which the last part is a right operand that groups to the left
   */
  private void choice(List<List<Term>> rivals, List<Term> taken, List<Match> parts, Rule infixOf) {
    List<List<Term>> together = rivals;
    for (int i = 0; i < taken.size(); i++) {
      List<List<List<Term>>> runs = new ArrayList<>();
      Term previous = null;
      for (List<Term> rival : together) {
        if (rival.size() > i) {
          Term item = rival.get(i).unlabelled();
          if (!item.equals(previous)) {
            runs.add(new ArrayList<>());
          }
          runs.get(runs.size() - 1).add(rival);
          previous = item;
        }
      }
      int run = 0;
      while (!runs.get(run).contains(taken)) {
        run++;
      }
      together = runs.get(run);
      decisions.add(run);
      if (infixOf != null && i == taken.size() - 1) {
        rule(infixOf, parts.get(i).core(), true);
      } else {
        walk(parts.get(i));
      }
    }
    decisions.add(Integer.MAX_VALUE);
  }
}
