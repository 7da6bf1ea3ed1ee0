package dev.naur.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * Makes the compiled rules of one grammar. It is not nested in {@link CompiledSteps}, as generated
 * code would inherit its name, which would hide a user's type.
 */
public interface CompiledStepsMaker {
  @Nullable CompiledSteps over(Request request);
}
