package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.CharClass;
import dev.naur.processor.oracle.Term.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Inputs for a grammar: sentences drawn from it, small changes to them, and all short strings. */
final class Inputs {
  private static final int ENOUGH = 112;
  private static final int ATTEMPTS = 96;
  private static final int LONGEST = 40;

  private final Sentences sentences;
  private final Dice dice;
  private final List<String> pieces = new ArrayList<>();

  private Inputs(Bnf grammar, long seed) {
    this.dice = new Dice(seed);
    this.sentences = new Sentences(grammar, dice);
    for (List<Rule> rules : List.of(grammar.rules(), grammar.skip(), grammar.settings().unused())) {
      rules.stream()
          .flatMap(rule -> rule.terms().stream())
          .filter(term -> term instanceof Literal || term instanceof CharClass)
          .map(term -> sentences.terminal(term, false))
          .forEach(pieces::add);
    }
    pieces.add("a");
    Indentation indentation = grammar.settings().indentation();
    if (indentation != null) {
      pieces.addAll(
          List.of("\n", "\n", "\n ", "\n  ", "\t", "(", ")", indentation.continuation() + "\n"));
    }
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
      String sentence = sentences.next().orElse("");
      if (sentence.length() <= LONGEST && inputs.add(sentence)) {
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
    String piece = dice.pick(dice.percent(70) ? pieces : Sentences.CHARACTERS);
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
}
