package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Value;

/**
 * The Java member that rule text stands on. Assembly carries it to the alternatives that it belongs
 * to, and only whoever made it can look inside. A grammar of files alone has none.
 */
public interface MemberHandle {
  /** What a member is to its rule. */
  enum Role {
    ACTION,
    ENTRY,
    CUSTOM,
    /** An error was reported on it, so nothing more is said about its rule's value. */
    BROKEN
  }

  Role role();

  /** What messages call it. */
  String name();

  /** The name of its rule where the head is left out. */
  String ruleName();

  /** Equal for all handles of one member. */
  Object identity();

  /** Equal for members that give the same type. */
  Object resultKey();

  /** Whether an entry gives a tree, and so leaves the type of its rule open. */
  boolean givesTree();

  /** The call that gives the parser of a hand-written rule. */
  Value.Invoke parser();
}
