package dev.naur.internal.support;

import dev.naur.internal.graph.CompiledSteps;
import dev.naur.internal.graph.Output;
import org.jspecify.annotations.Nullable;

/**
 * Lets backtracking take a compiled rule as one step, where combinators wrap a generated parser. A
 * budget keeps it from asking in vain for long.
 */
final class EngineBridge implements CompiledSteps {
  /** The budget, in chars that may be read in vain: so many, and more for each of the input. */
  private static final int BUDGET = 5 * CompiledRules.MAX_REREAD_BUDGET;

  private static final int BUDGET_FOR_A_CHAR = 16;

  private final CompiledRules compiled;
  private long budget;
  private int reached;

  EngineBridge(CompiledRules compiled) {
    this.compiled = compiled;
    this.budget = BUDGET + (long) BUDGET_FOR_A_CHAR * compiled.length;
  }

  @Override
  public int step(int rule, Output output, int offset, int spareDepth) {
    CompiledRules c = compiled;
    if (budget < 0 || output == Output.TREE) {
      return UNKNOWN;
    }
    c.open = 0;
    c.skipFailed = false;
    c.glue = -1;
    c.skippedFirst = -1;
    c.far = offset;
    c.began = offset;
    c.forgetLastMatches();
    int end = c.attempt(rule, output, offset, spareDepth);
    c.began = Math.min(c.began, Math.max(end, offset));
    reached = Math.max(c.far, end);
    if (c.rereadBudget < 0) {
      budget -= CompiledRules.MAX_REREAD_BUDGET;
      c.rereadBudget = CompiledRules.MAX_REREAD_BUDGET;
    }
    if (c.open != 0 || end == UNKNOWN) {
      budget -= reached - offset;
      return UNKNOWN;
    }
    return end;
  }

  @Override
  public @Nullable Object made() {
    return compiled.value;
  }

  @Override
  public int began() {
    return compiled.began;
  }

  @Override
  public int reached() {
    return reached;
  }
}
