package dev.naur;

import dev.naur.internal.result.RepairImpl;

/**
 * One change that {@link Parser#recover} has made to the input: {@link #span} is replaced by {@link
 * #text}. The repairs of one input do not overlap.
 */
public sealed interface Repair permits RepairImpl {
  /** Returns what is taken away. For an insertion it is empty, right after the token before it. */
  Span span();

  /**
   * Returns what is put in its place, which is empty for a deletion. It has made-up text for a
   * token, and a blank where two tokens would run together.
   */
  String text();
}
