package dev.naur;

import dev.naur.internal.result.LeafImpl;

/**
 * A piece of the input, as {@link Node#leaves} lists them. Leaves are immutable, and equal where
 * their kinds, rules and spans are.
 */
public sealed interface Leaf permits LeafImpl {
  /** What matched a leaf. */
  enum Kind {
    /** A literal, a class or {@code .}, outside tokens. */
    LITERAL,
    /** A token, or a {@link Custom} rule. */
    TOKEN,
    /** One match of the skip. Blanks in a row that no rule names are one leaf. */
    SKIPPED,
    /** Text that {@link Parser#recover} has taken out. */
    UNEXPECTED,
    /** A literal or token that {@link Parser#recover} has put in. Its text is empty. */
    MISSING
  }

  /** Returns what matched it. */
  Kind kind();

  /** Returns the name of its token, or of the rule that the skip named; else an empty text. */
  String rule();

  /** Returns where it stands. */
  Span span();

  /** Returns its text. */
  String text();

  /** Returns the innermost node among whose leaves it is. For a token that is the token's node. */
  Node parent();
}
