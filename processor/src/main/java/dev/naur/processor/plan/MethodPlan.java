package dev.naur.processor.plan;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the method for one production and one output will do. */
public sealed interface MethodPlan {
  MethodId id();

  /** Why a production is left to the tables. */
  enum Reason {
    HAND_WRITTEN,
    /** As in {@code <s> ::= 'a'? <s> 'b'}, where a tail depends on where the rule began. */
    HIDDEN_RECURSION,
    /** It has a difference that excludes something that no automaton matches. */
    IRREGULAR_DIFFERENCE,
    /** As in {@code %above(1, <e>) '!' %prec 1}, where a base reads the left operand. */
    RESTRICTED_LEFT_OPERAND,
    TOO_LARGE
  }

  /** A method that only gives up. */
  record NotCompiled(MethodId id, Reason reason) implements MethodPlan {}

  /**
   * A method that matches.
   *
   * @param start where the span of the whole match starts
   * @param takesStart whether a node or a capture needs that start
   * @param wholeScan stands in for the steps in a parse of the whole input
   * @param remembers whether it keeps its last match, as a column and a call may begin with one
   *     name
   * @param callees all methods that it calls
   */
  record Compiled(
      MethodId id,
      Step steps,
      CaptureUses captures,
      TailCalls tailCalls,
      SpanStart start,
      boolean takesStart,
      @Nullable Scanner wholeScan,
      boolean remembers,
      Set<MethodId> callees)
      implements MethodPlan {}
}
