package dev.naur.processor.notation;

import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Problem;

/** Ends the reading of one rule. It never leaves this package. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  SyntaxError(Code code, String message, Place place) {
    super(message, null, false, false);
    this.problem = new Problem(code, message, place);
  }

  Problem problem() {
    return problem;
  }
}
