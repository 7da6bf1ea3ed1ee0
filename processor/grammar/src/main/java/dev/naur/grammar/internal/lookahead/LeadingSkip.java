package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.normal.ProductionId;

/**
 * Whether the skipping that a term begins with may be done ahead of it.
 *
 * @param skip which skip, or {@link ProductionId#NO_SKIP}
 */
record LeadingSkip(Kind kind, int skip) {
  static final LeadingSkip NOTHING = new LeadingSkip(Kind.CLEAR, ProductionId.NO_SKIP);
  static final LeadingSkip OTHER = new LeadingSkip(Kind.OTHER, ProductionId.NO_SKIP);

  /** What the readings of the term do first. */
  enum Kind {
    /** Every reading skips before it does anything else. */
    SKIPS,
    /** Every reading either does that, or matches nothing and leaves no trace. */
    CLEAR,
    OTHER
  }

  static LeadingSkip by(int skip) {
    return skip == ProductionId.NO_SKIP ? OTHER : new LeadingSkip(Kind.SKIPS, skip);
  }

  /** This, which is clear, and then the next. */
  LeadingSkip then(LeadingSkip next) {
    return join(next, next.kind);
  }

  LeadingSkip or(LeadingSkip other) {
    return join(other, kind == Kind.SKIPS ? other.kind : kind);
  }

  LeadingSkip optional() {
    return or(NOTHING);
  }

  private LeadingSkip join(LeadingSkip other, Kind joined) {
    boolean agree = skip == other.skip || Math.min(skip, other.skip) == ProductionId.NO_SKIP;
    return agree && kind != Kind.OTHER && other.kind != Kind.OTHER
        ? new LeadingSkip(joined, Math.max(skip, other.skip))
        : OTHER;
  }
}
