package dev.naur.processor.oracle;

import dev.naur.Limits;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.util.function.Supplier;

/**
 * The ways in which the product can be made to run one grammar. All must answer alike. Each takes a
 * grammar's inputs before the next begins, so that the tables are first empty, then grow from input
 * to input, and are warm for compiled code.
 */
enum Way {
  BACKTRACKING,
  BACKTRACKING_WITH_MEMO,
  /** They forget all that they have learnt whenever they are to learn more. */
  TABLES_EMPTIED,
  TABLES,
  /** Several threads with an instance each fill new tables at once, and now and then empty them. */
  TABLES_SHARED,
  COMPILED,
  /** Under a low limit on depth, and with the memo on if it comes to backtracking. */
  COMPILED_SHALLOW;

  private static final Limits COUNTED = Limits.defaults().withMaxSteps(20_000_000);

  /** With so little depth to spare, compiled right recursion is a loop from its second item on. */
  private static final Limits SHALLOW = Limits.defaults().withMaxDepth(100);

  private static final int MAX_SHALLOW_INPUT = 10;
  private static final int SMALL_TABLES = 20_000;

  /** Emptied tables share less, so a highly ambiguous input of 30 chars may take them minutes. */
  private static final int MAX_EMPTIED_INPUT = 20;

  boolean takes(String input) {
    return !empties() || input.length() <= MAX_EMPTIED_INPUT;
  }

  private boolean empties() {
    return this == TABLES_EMPTIED || this == TABLES_SHARED;
  }

  boolean isCompiled() {
    return this == COMPILED || this == COMPILED_SHALLOW;
  }

  /** Only backtracking lists all parses, so the ways that only vary the tables do not ask. */
  boolean lists() {
    return !empties();
  }

  /** Sets the switches of {@link Probe}, so only one thread may be here at a time. */
  <T> T during(Supplier<T> work) {
    Probe.alwaysMemoise(this == BACKTRACKING_WITH_MEMO || this == COMPILED_SHALLOW);
    Probe.boundTables(this == TABLES_EMPTIED ? 1 : this == TABLES_SHARED ? SMALL_TABLES : 0);
    Probe.skipCompiledCode(!isCompiled());
    try {
      return work.get();
    } finally {
      Probe.alwaysMemoise(false);
      Probe.boundTables(0);
      Probe.skipCompiledCode(false);
    }
  }

  /** The parser under this way's limits. Only backtracking counts steps. */
  Parser<?> limited(Parser<?> parser, String input) {
    if (this == BACKTRACKING || this == BACKTRACKING_WITH_MEMO) {
      return parser.withLimits(COUNTED);
    }
    boolean shallow = this == COMPILED_SHALLOW && input.length() <= MAX_SHALLOW_INPUT;
    return shallow ? parser.withLimits(SHALLOW) : parser;
  }
}
