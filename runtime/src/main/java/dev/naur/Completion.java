package dev.naur;

import dev.naur.internal.result.CompletionImpl;
import java.util.List;
import java.util.Optional;

/**
 * A literal or token that may stand at a cursor. It is immutable, and compares by all its parts.
 */
public sealed interface Completion permits CompletionImpl {
  /** What is offered. */
  enum Kind {
    /** Fixed text, such as a keyword. */
    LITERAL,
    /** A token, a hand-written rule or a large class, whose text the caller must supply. */
    TOKEN
  }

  /** Returns what is offered. */
  Kind kind();

  /**
   * Returns the text of a literal, or the name of a token's rule, or that of the rule around a
   * class.
   */
  String text();

  /** Returns the unfinished word before the cursor. It is empty if there is none. */
  Span replaces();

  /** Returns the names of the enclosing rules, innermost first. */
  List<String> rules();

  /** Returns the innermost label around the item, in its own rule. */
  Optional<String> label();
}
