package dev.naur.internal.recovery;

import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.table.Stepper;
import dev.naur.internal.table.model.Routine;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Words;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts text that no reading takes into the units that a repair deletes. */
final class Lexemes {
  private static final String BRACKETS = "([{)]}";

  private final String text;
  private final @Nullable String codes;
  private final Stepper stepper;
  private final Vocabulary vocabulary;
  private final Map<Integer, Integer> ends = new HashMap<>();

  Lexemes(Source source, Stepper stepper, Vocabulary vocabulary) {
    this.text = source.written();
    this.codes = vocabulary.isCoded ? source.text() : null;
    this.stepper = stepper;
    this.vocabulary = vocabulary;
  }

  /** Where the next one begins. */
  int start(int offset) {
    return stepper.skip(offset);
  }

  /** Where one ends that begins before the end of the text. */
  int end(int start) {
    return ends.computeIfAbsent(start, this::findEnd);
  }

  private int findEnd(int start) {
    if (codes != null) {
      return Lexicon.tokenAfter(codes, start);
    }
    int end = wordOrChar(text, start);
    for (String literal : vocabulary.literals) {
      if (start + literal.length() > end && text.startsWith(literal, start)) {
        end = start + literal.length();
      }
    }
    int plain = end;
    for (Routine token : vocabulary.tokens) {
      int longest = stepper.longest(token, start);
      // A token such as [^\n]* matches anywhere, so over blanks it counts only if it is quoted.
      if (longest > end && (isQuoted(start, longest) || !hasBlank(plain, longest))) {
        end = longest;
      }
    }
    return end;
  }

  /** Where the word ends that begins at an offset, or else the one char there. */
  static int wordOrChar(String text, int start) {
    return Math.max(text.offsetByCodePoints(start, 1), Words.end(text, start));
  }

  private boolean isQuoted(int start, int end) {
    return isQuote(text.substring(start, start + 1)) && text.charAt(end - 1) == text.charAt(start);
  }

  static boolean isQuote(String word) {
    return word.length() == 1 && "\"'`".contains(word);
  }

  private boolean hasBlank(int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) <= ' ') {
        return true;
      }
    }
    return false;
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  int nesting(int start, int end) {
    return end == start + 1 ? nesting(text.charAt(start)) : 0;
  }

  static int nesting(char c) {
    int index = BRACKETS.indexOf(c);
    return index < 0 ? 0 : index < BRACKETS.length() / 2 ? 1 : -1;
  }

  /** The partner of an opening bracket, or else the same char. */
  static char mirrored(char c) {
    return nesting(c) > 0 ? BRACKETS.charAt(BRACKETS.indexOf(c) + BRACKETS.length() / 2) : c;
  }

  /** How many blanks stand before an offset on its line, or -1 if anything else does. */
  int indentation(int offset) {
    int start = offset;
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    return start == 0 || isLineBreak(text.charAt(start - 1)) ? offset - start : -1;
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
