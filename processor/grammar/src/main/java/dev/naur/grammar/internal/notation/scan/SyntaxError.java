package dev.naur.grammar.internal.notation.scan;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;

/** Ends the reading of one rule. It never leaves a reader. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public SyntaxError(ProblemCode code, String message, Place place) {
    super(message, null, false, false);
    this.problem = new Problem(code, message, place);
  }

  public Problem problem() {
    return problem;
  }
}
