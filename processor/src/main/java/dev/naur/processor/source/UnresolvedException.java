package dev.naur.processor.source;

import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import javax.lang.model.element.TypeElement;

/** A grammar uses a type or a constant that another processor may still generate. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnresolvedException(String what) {
    super(what, null, false, false);
  }

  /** The error to report once no round is left. */
  public Problem problem(TypeElement grammar, Origins origins) {
    return new Problem(
        ProblemCode.BAD_MEMBER,
        "cannot find " + getMessage() + "\nCheck its spelling, its import and the class path.",
        origins.whole(grammar, Annotations.grammar(grammar)));
  }
}
