package dev.naur.grammar.internal.normal;

import org.jspecify.annotations.Nullable;

/**
 * Names a production: one rule gives several, as it is used in several ways.
 *
 * @param rule the rule's name; for an entry, the method's
 * @param number the lowest rank that an operand takes, or the number of a part
 * @param skip in {@link Context#SKIPPING}, the number of the skip in force, or {@link #NO_SKIP}
 * @param above if not 0, which restriction by {@code %above} holds
 * @param excluding whether it serves what a difference excludes, where tokens do not compete
 */
public record ProductionId(
    String rule, Context context, Use use, int number, int skip, int above, boolean excluding) {
  /** The skip of a grammar that has none, but whose tokens compete. */
  public static final int NO_SKIP = -1;

  /** The grammar's own skip. */
  public static final ProductionId SKIP = skip(0);

  /** The longest match of any literal or token that takes part in {@code longestMatch}. */
  public static final ProductionId CONTEST =
      new ProductionId("contest", Context.LEXICAL, Use.CONTEST, 0);

  /** The longest text that indentation takes as one piece: a token, or a {@code %skip("", …)}. */
  public static final ProductionId LEXEME =
      new ProductionId("lexeme", Context.LEXICAL, Use.CONTEST, 0);

  /** A skip: 0 is the grammar's own, and each other one is that of a {@code %skip}. */
  public static ProductionId skip(int number) {
    return new ProductionId("skipped", Context.LEXICAL, Use.SKIP, number);
  }

  public ProductionId(String rule, Context context, Use use, int number) {
    this(rule, context, use, number, 0, 0, false);
  }

  public ProductionId(String rule, Context context) {
    this(rule, context, Use.RULE, 0);
  }

  public ProductionId as(Use other, int otherNumber) {
    return new ProductionId(rule, context, other, otherNumber, skip, above, excluding);
  }

  /** All readings of the same rule, in the same context. */
  public ProductionId whole() {
    return as(Use.RULE, 0);
  }

  // Keys are looked up all the time, and a record's own methods are slow in a JVM that is cold.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProductionId key
        && rule.equals(key.rule)
        && context == key.context
        && use == key.use
        && number == key.number
        && skip == key.skip
        && above == key.above
        && excluding == key.excluding;
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public int hashCode() {
    int kind = (rule.hashCode() * 31 + context.ordinal()) * 31 + use.ordinal();
    return ((kind * 31 + number) * 31 + skip) * 31 + above;
  }

  /** Where a rule is used. */
  public enum Context {
    /** Outside tokens, where text is skipped. */
    SKIPPING,
    /** Outside tokens, where nothing is skipped. */
    BARE,
    /** As a token: its longest match. */
    TOKEN,
    /** Inside a token or skipped text. */
    LEXICAL
  }

  /** Which readings of the rule are meant. */
  public enum Use {
    RULE,
    /** A right operand, which takes only operators from a rank up. Only a call's target is one. */
    OPERAND,
    /** The readings that are no {@link #OPERAND} of the same number, having a looser operator. */
    LOOSER,
    /** A right operand in a rule without levels, which leaves infix operators to its caller. */
    LAZY,
    /** The readings that match nothing. */
    EMPTY,
    /** A left-recursive token that is not inside a token, and so tests its longest match. */
    OUTERMOST,
    /** Some branches of a choice that is too large for one compiled method. */
    PART,
    ENTRY,
    /** {@link #CONTEST} and {@link #LEXEME}. */
    CONTEST,
    /** All the text that is skipped in one place. */
    SKIP
  }
}
