package dev.naur.internal.parser;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Rule;
import java.util.ArrayList;
import java.util.List;

/** Counts the brackets that are open, token by token. */
final class Brackets {
  private final int[] pairs;

  /** For each ASCII char, 1 if it opens and -1 if it closes. */
  private final byte[] ascii = new byte[128];

  /** Those of several chars that have a bracket among them. Most grammars have none. */
  private final List<Combinator.Literal> literals = new ArrayList<>(0);

  private int depth;

  /** Takes pairs of code points, and the choice of all literals and tokens. */
  Brackets(String pairs, Rule lexeme) {
    this.pairs = new int[pairs.codePointCount(0, pairs.length())];
    for (int i = 0, at = 0; i < this.pairs.length; i++) {
      int c = pairs.codePointAt(at);
      at += Character.charCount(c);
      this.pairs[i] = c;
      if (c < ascii.length) {
        ascii[c] = sign(i);
      }
    }
    findLiterals(lexeme.body());
  }

  private static byte sign(int index) {
    return (byte) (index % 2 == 0 ? 1 : -1);
  }

  boolean areOpen() {
    return depth > 0;
  }

  /** Counts a token. The bracket in a literal such as {@code #[} counts, but none in a string. */
  void pass(String text, int start, int end) {
    int first = text.codePointAt(start);
    if (end - start == Character.charCount(first)) {
      count(first);
      return;
    }
    for (int i = 0; i < literals.size(); i++) {
      String literal = literals.get(i).text();
      if (literal.length() == end - start
          && text.regionMatches(literals.get(i).cases() != null, start, literal, 0, end - start)) {
        literal.codePoints().forEach(this::count);
        return;
      }
    }
  }

  private void count(int c) {
    depth = Math.max(0, depth + change(c));
  }

  private int change(int c) {
    if (c < ascii.length) {
      return ascii[c];
    }
    for (int i = 0; i < pairs.length; i++) {
      if (pairs[i] == c) {
        return sign(i);
      }
    }
    return 0;
  }

  private void findLiterals(Combinator c) {
    if (c instanceof Combinator.Literal literal && holdsBracket(literal.text())) {
      literals.add(literal);
    } else if (c instanceof Combinator.Choice choice) {
      for (Combinator branch : choice.branches()) {
        findLiterals(branch);
      }
    } else if (c instanceof Combinator.Around around) {
      findLiterals(around.item());
    }
  }

  private boolean holdsBracket(String literal) {
    for (int i = 0; literal.length() > 1 && i < literal.length(); i++) {
      if (change(literal.codePointAt(i)) != 0) {
        return true;
      }
    }
    return false;
  }
}
