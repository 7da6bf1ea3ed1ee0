package dev.naur.internal.table.model;

import dev.naur.internal.graph.Combinator.Literal;
import dev.naur.internal.text.Spelling;
import dev.naur.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The literals of a grammar that are words, for "did you mean". */
public final class Keywords {
  private final Literal[] words;

  /** For each word, a bit for each letter that it has. */
  private final int[] letters;

  public Keywords(List<Terminal> terminals) {
    List<Literal> found = new ArrayList<>();
    for (Terminal terminal : terminals) {
      // Twins have the same literal.
      if (terminal.answeredAs == terminal
          && terminal.start == Terminal.FREE
          && terminal.source instanceof Literal literal
          && literal.text().length() > 1
          && Words.end(literal.text(), 0) == literal.text().length()) {
        found.add(literal);
      }
    }
    this.words = found.toArray(new Literal[0]);
    this.letters = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      letters[i] = lettersOf(words[i].text(), 0, words[i].text().length());
    }
  }

  public boolean isEmpty() {
    return words.length == 0;
  }

  /** The words that a part of a text nearly is. There are none if it is one of them itself. */
  public List<String> near(String text, int start, int end) {
    int has = lettersOf(text, start, end);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      // Two typos add at most two letters, and drop at most two. This rules out most words cheaply.
      if (Integer.bitCount(has & ~letters[i]) > 2 || Integer.bitCount(letters[i] & ~has) > 2) {
        continue;
      }
      String word = words[i].text();
      if (word.length() == end - start
          && text.regionMatches(words[i].cases() != null, start, word, 0, end - start)) {
        return List.of();
      } else if (!found.contains(word) && Spelling.isNearly(text.substring(start, end), word)) {
        found.add(word);
      }
    }
    return found;
  }

  private static int lettersOf(String text, int start, int end) {
    int bits = 0;
    for (int i = start; i < end; i++) {
      bits |= 1 << Character.toLowerCase(text.charAt(i));
    }
    return bits;
  }
}
