package dev.naur.grammar;

import java.util.List;

/** A grammar has errors. The message has them all, each with its file, line and a caret. */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GrammarException(List<String> errors) {
    super(String.join("\n", errors));
  }
}
