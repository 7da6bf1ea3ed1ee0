package dev.naur.internal.result;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a refused text again, to find the hints of its error. Hints are rarely asked for, so no
 * engine keeps track of them while it parses.
 */
public interface Reparser {
  /** A word of the input, and the literals that may have been meant. */
  record Misspelling(String word, List<String> literals) {}

  /**
   * If a word shortly before an error nearly is a literal of the grammar, returns what finds out
   * whether the parse gets farther with that literal.
   *
   * @param isInToken whether the error stands inside a token
   */
  @Nullable Supplier<@Nullable Misspelling> suspect(int offset, boolean isInToken);

  /** If tokens compete, returns what finds the end of the longest one at an offset, or -1. */
  @Nullable IntSupplier tokenEnd(int offset);

  /** The brackets that the grammar has read and not closed, or null if that cannot be told. */
  @Nullable OpenBrackets openBrackets();
}
