package dev.naur.internal.parser;

import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Rule;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the brackets that are open, token by token. */
final class Brackets {
  private final int[] pairs;

  /** For each ASCII char, 1 if it opens and -1 if it closes. */
  private final byte[] ascii = new byte[128];

  private final Rule lexeme;
  private @Nullable Set<String> literals;
  private int depth;

  /** Takes pairs of code points, and the choice of all literals and tokens. */
  Brackets(String pairs, Rule lexeme) {
    this.pairs = new int[pairs.codePointCount(0, pairs.length())];
    this.lexeme = lexeme;
    for (int i = 0, at = 0; i < this.pairs.length; i++) {
      int c = pairs.codePointAt(at);
      at += Character.charCount(c);
      this.pairs[i] = c;
      if (c < ascii.length) {
        ascii[c] = sign(i);
      }
    }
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
    } else if ((change(first) != 0 || change(text.codePointBefore(end)) != 0)
        && literals().contains(text.substring(start, end))) {
      text.substring(start, end).codePoints().forEach(this::count);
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

  private Set<String> literals() {
    if (literals == null) {
      literals = new HashSet<>();
      addLiterals(lexeme.body(), literals);
    }
    return literals;
  }

  private static void addLiterals(Combinator c, Set<String> into) {
    if (c instanceof Combinator.Literal literal) {
      into.add(literal.text());
    } else if (c instanceof Combinator.Choice choice) {
      choice.branches().forEach(branch -> addLiterals(branch, into));
    } else if (c instanceof Combinator.Around around) {
      addLiterals(around.item(), into);
    }
  }
}
