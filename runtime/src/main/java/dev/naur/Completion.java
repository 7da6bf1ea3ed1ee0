package dev.naur;

import java.util.List;
import java.util.Optional;

/** A literal or token that may stand at a cursor. */
public interface Completion {
  /** What is offered. */
  enum Kind {
    /** Fixed text, such as a keyword. */
    LITERAL,
    /** A token, whose text the caller must supply. */
    TOKEN
  }

  /** Returns what is offered. */
  Kind kind();

  /** Returns the text of a literal, or the name of a token's rule. */
  String text();

  /** Returns the unfinished word before the cursor. It is empty if there is none. */
  Span replaces();

  /** Returns the names of the enclosing rules, innermost first. */
  List<String> rules();

  /** Returns the label of the item. */
  Optional<String> label();
}
