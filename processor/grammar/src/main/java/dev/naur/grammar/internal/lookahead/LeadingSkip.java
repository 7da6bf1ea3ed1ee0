package dev.naur.grammar.internal.lookahead;

/** Whether the skipping that a term begins with may be done ahead of it. */
public enum LeadingSkip {
  /** Every reading skips before it does anything else. */
  SKIPS,
  /** Every reading either does that, or matches nothing and leaves no trace. */
  CLEAR,
  OTHER
}
