package dev.naur.grammar.internal.file;

import java.util.List;

/** The errors of a grammar, as its user reads them. */
public final class InvalidGrammar extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> errors;

  InvalidGrammar(List<String> errors) {
    super(String.join("\n", errors));
    this.errors = errors;
  }

  public List<String> errors() {
    return errors;
  }
}
