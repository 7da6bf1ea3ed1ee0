package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Lookahead;
import dev.naur.processor.oracle.Term.Option;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Repeat;
import dev.naur.processor.oracle.Term.Separated;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Inputs for a grammar: sentences drawn from it, small changes to them, and all short strings. */
final class Inputs {
  private static final List<String> CHARACTERS =
      ("aaabbcfix z012AB+-*/;_@#\n\u00e9" + Stock.ROCKET)
          .codePoints()
          .mapToObj(Character::toString)
          .toList();
  private static final int ENOUGH = 112;
  private static final int ATTEMPTS = 96;
  private static final int LONGEST = 40;

  /** A sentence is given up after so many terms. */
  private static final int MOST_TERMS = 200;

  // Past these many terms a sentence leans to fewer calls and iterations, and so comes to an end.
  private static final int FEWER_CALLS = 10;
  private static final int FEWER_ITERATIONS = 20;

  private final Bnf grammar;
  private final Dice dice;
  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private int terms;

  private Inputs(Bnf grammar, long seed) {
    this.grammar = grammar;
    this.dice = new Dice(seed);
    for (List<Rule> rules : List.of(grammar.rules(), grammar.skip())) {
      rules.stream()
          .flatMap(rule -> rule.terms().stream())
          .filter(term -> term instanceof Literal || term instanceof CharClass)
          .map(this::terminal)
          .forEach(pieces::add);
    }
    pieces.add("a");
  }

  /** The inputs, shortest first. */
  static List<String> of(Bnf grammar, long seed) {
    return new Inputs(grammar, seed)
        .draw().stream().sorted(Comparator.comparingInt(String::length)).toList();
  }

  private Set<String> draw() {
    Set<String> inputs = new LinkedHashSet<>();
    List<String> alphabet = pieces.stream().distinct().limit(3).toList();
    addAll(inputs, "", alphabet, 3);
    for (int i = 0; i < ATTEMPTS && inputs.size() < ENOUGH; i++) {
      out.setLength(0);
      terms = 0;
      write(new Ref(grammar.start().name()), false, false);
      if (dice.percent(15)) {
        gap();
      }
      String sentence = out.toString();
      if (terms < MOST_TERMS && sentence.length() <= LONGEST && inputs.add(sentence)) {
        inputs.add(mutate(sentence));
        inputs.add(mutate(dice.percent(50) ? sentence : mutate(sentence)));
      }
    }
    return inputs;
  }

  private static void addAll(Set<String> inputs, String prefix, List<String> alphabet, int more) {
    inputs.add(prefix);
    if (more > 0) {
      alphabet.forEach(piece -> addAll(inputs, prefix + piece, alphabet, more - 1));
    }
  }

  private String mutate(String text) {
    int count = text.codePointCount(0, text.length());
    int place = dice.between(0, count);
    String before = text.substring(0, text.offsetByCodePoints(0, place));
    String after = text.substring(before.length());
    String shorter = after.isEmpty() ? "" : after.substring(after.offsetByCodePoints(0, 1));
    String piece = dice.pick(dice.percent(70) ? pieces : CHARACTERS);
    return switch (dice.below(7)) {
      case 0 -> before;
      case 1 -> before + shorter;
      case 2 -> before + piece + shorter;
      case 3 -> before + piece + after;
      case 4 -> before + " " + after;
      case 5 -> before + after.replaceFirst(" ", "");
      default -> text + piece;
    };
  }

  private void write(Term term, boolean inToken, boolean tight) {
    if (++terms >= MOST_TERMS || term instanceof Lookahead) {
      return;
    }
    boolean isToken = term instanceof Ref ref && grammar.rule(ref).isToken();
    boolean isTerminal = term instanceof Literal || term instanceof CharClass;
    if ((isToken || isTerminal) && !inToken && dice.percent(tight ? 5 : inWord() ? 85 : 25)) {
      gap();
    }
    if (isTerminal) {
      out.append(terminal(term));
    } else if (term instanceof Ref ref) {
      List<Bnf.Alt> alts = grammar.rule(ref).alts();
      List<Term> one = dice.pick(alts).items();
      List<Term> other = dice.pick(alts).items();
      boolean cheaper = terms > FEWER_CALLS && calls(other) < calls(one);
      writeAll(cheaper ? other : one, inToken || isToken, tight);
    } else if (term instanceof Group group) {
      writeAll(dice.pick(group.alternatives()), inToken, tight);
    } else {
      for (int i = 0, count = iterations(term); i < count; i++) {
        if (i > 0 && term instanceof Separated list) {
          write(list.separator(), inToken, tight);
        }
        write(term.parts().get(0), inToken, tight || term instanceof Tight);
      }
    }
  }

  private static long calls(List<Term> items) {
    return items.stream()
        .flatMap(item -> item.all().stream())
        .filter(Ref.class::isInstance)
        .count();
  }

  private void writeAll(List<Term> items, boolean inToken, boolean tight) {
    int start = out.length();
    items.forEach(item -> write(item, inToken, tight && out.length() == start));
  }

  private int iterations(Term term) {
    int extra = dice.below(terms > FEWER_ITERATIONS ? 2 : 3);
    if (term instanceof Repeat repeat) {
      return Math.min(repeat.max(), repeat.min() + extra);
    } else if (term instanceof Separated list) {
      return extra + (list.optional() ? 0 : 1);
    }
    return term instanceof Option ? dice.below(2) : 1;
  }

  private boolean inWord() {
    return !out.isEmpty() && Character.isLetterOrDigit(out.charAt(out.length() - 1));
  }

  private void gap() {
    if (grammar.skip().isEmpty()) {
      return;
    }
    if (dice.percent(75)) {
      out.append(' ');
    } else {
      write(new Ref(grammar.skip().get(0).name()), true, false);
    }
  }

  private String terminal(Term term) {
    if (term instanceof Literal literal) {
      boolean upper = literal.blind() && dice.percent(50);
      return upper ? literal.text().toUpperCase(Locale.ROOT) : literal.text();
    }
    return dice.pick(
        CHARACTERS.stream().filter(Lexer.pattern((CharClass) term).asMatchPredicate()).toList());
  }
}
