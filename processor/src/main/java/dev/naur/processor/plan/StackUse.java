package dev.naur.processor.plan;

import dev.naur.internal.support.CompiledRules;

/**
 * How much of the Java stack compiled methods take, in the runtime's units. The largest frames are
 * those of HotSpot's first compiler, which gives each value that lives across a call a slot of its
 * own. So a frame grows with its method, and with what is inlined into it: on x64 a rule with 28
 * operators takes 2,500 bytes, or 6 for each step.
 */
final class StackUse {
  private static final int BYTES_FOR_A_FRAME = 224;
  private static final int BYTES_FOR_A_STEP = 8;

  private StackUse() {}

  static int of(MethodPlan method) {
    int steps = method instanceof MethodPlan.Compiled compiled ? Steps.size(compiled.steps()) : 0;
    return (BYTES_FOR_A_FRAME + BYTES_FOR_A_STEP * steps - 1) / CompiledRules.STACK_UNIT + 1;
  }
}
