package dev.naur.processor.flow;

/** Whether the skipping that a term begins with may be done ahead of it. */
public enum Lead {
  /** Every reading skips before it does anything else. */
  SKIPS,
  /** Every reading either does that, or matches nothing and leaves no trace. */
  CLEAR,
  OTHER
}
