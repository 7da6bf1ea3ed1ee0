package dev.naur.internal.backtracking;

import dev.naur.ParseError;
import dev.naur.internal.result.Errors;
import dev.naur.internal.text.Source;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The farthest offset that any reading reached, and what was wanted there. */
final class FarthestFailure {
  int farthest = -1;
  private final Set<String> expected = new HashSet<>();
  private boolean parseEnded;
  private @Nullable String inside;
  private int insideStart;
  private @Nullable ParseError rejection;

  /** Whether a failure at this offset is still of interest. */
  private boolean reach(int offset) {
    if (offset > farthest) {
      farthest = offset;
      expected.clear();
      parseEnded = false;
      inside = null;
      rejection = null;
    }
    return offset == farthest;
  }

  void expect(int offset, @Nullable String what) {
    if (reach(offset) && what != null) {
      expected.add(what);
    }
  }

  void expectEnd(int offset) {
    expect(offset, Errors.END_OF_INPUT);
    parseEnded |= offset == farthest;
  }

  /** A reading that got as far as {@code end} was refused by the user's code. */
  void reject(int end, ParseError why) {
    if (reach(end) && rejection == null) {
      rejection = why;
    }
  }

  /** Takes in the failures from inside a token, if it has a name, that began at {@code start}. */
  void absorb(FarthestFailure inner, @Nullable String name, int start) {
    if (reach(inner.farthest)) {
      expected.addAll(inner.expected);
      rejection = rejection == null ? inner.rejection : rejection;
      if (inside == null && name != null) {
        inside = name;
        insideStart = start;
      }
    }
  }

  ParseError toError(Source source) {
    return rejection != null
        ? rejection
        : Errors.syntax(source, farthest, expected, parseEnded, inside, insideStart);
  }
}
