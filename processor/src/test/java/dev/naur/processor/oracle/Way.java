package dev.naur.processor.oracle;

import dev.naur.Limits;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;

/** The ways in which the product can be made to run one grammar. All must answer alike. */
enum Way {
  BACKTRACKING,
  BACKTRACKING_WITH_MEMO,
  COMPILED,
  /** Compiled code hands over to an engine that memoises, and runs right recursion as a loop. */
  COMPILED_WITH_MEMO;

  private static final Limits ENGINE_ONLY = Limits.defaults().withMaxSteps(20_000_000);

  /** With so little depth to spare, compiled right recursion is a loop from its second item on. */
  private static final Limits SHALLOW = Limits.defaults().withMaxDepth(100);

  private static final int MAX_SHALLOW_INPUT = 10;

  boolean isCompiled() {
    return this == COMPILED || this == COMPILED_WITH_MEMO;
  }

  /** This sets the switches of {@link Probe}, so only one thread may be here at a time. */
  Answers answers(Parser<?> parser, String input, boolean listed) {
    Probe.alwaysMemoise(this == BACKTRACKING_WITH_MEMO || this == COMPILED_WITH_MEMO);
    try {
      return Answers.of(limited(parser, input), input, listed);
    } finally {
      Probe.alwaysMemoise(false);
    }
  }

  private Parser<?> limited(Parser<?> parser, String input) {
    if (!isCompiled()) {
      return parser.withLimits(ENGINE_ONLY);
    }
    boolean shallow = this == COMPILED_WITH_MEMO && input.length() <= MAX_SHALLOW_INPUT;
    return shallow ? parser.withLimits(SHALLOW) : parser;
  }
}
