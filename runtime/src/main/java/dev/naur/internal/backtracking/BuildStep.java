package dev.naur.internal.backtracking;

import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A step that only tells the {@link LogReader} what to do. A run of them is logged as one event.
 */
final class BuildStep implements Step {
  /** The builder's instructions. */
  enum Kind {
    /** Opens a scope. */
    OPEN,
    /** Opens the scope of a rule, which {@link #REDUCE} and {@link #LEFT} refer to. */
    OPEN_RULE,
    /** Opens a scope that holds the left operand, so it starts where its rule does. */
    OPEN_LEFT,
    /** Closes a scope and captures it under the number. */
    MARK,
    /** Closes a scope and drops all in it. */
    DROP,
    TAKEN,
    /** Replaces all in the rule's scope by the action's value, held aside. */
    REDUCE,
    /** The same with a node of that name. */
    NODE,
    /** Closes a rule's scope, and leaves the action's value in place of all in it. */
    BUILD,
    /** Begins the tree of an entry. */
    OPEN_TREE,
    /** Makes that tree a value. */
    CLOSE_TREE,
    /** Puts back what is held aside. */
    LEFT,
    /** Closes a rule's scope. */
    CLOSE,
    /** The notes after this one wait until the rule that is jumped to has closed. */
    DEFER
  }

  final Kind kind;
  final int number;
  final @Nullable Action action;
  final @Nullable String name;

  /** For {@link Kind#OPEN_TREE}, the entry whose tree it begins. */
  @Nullable Rule entry;

  /** The next note of the run, if there is one. */
  final @Nullable BuildStep nextNote;

  /** The first step after the run of notes. */
  final Step after;

  BuildStep(Kind kind, Step next) {
    this(kind, 0, null, null, next);
  }

  BuildStep(Kind kind, int number, @Nullable Action action, @Nullable String name, Step next) {
    this.kind = kind;
    this.number = number;
    this.action = action;
    this.name = name;
    this.nextNote = next instanceof BuildStep note ? note : null;
    this.after = nextNote == null ? next : nextNote.after;
  }

  @Override
  public Step run(Machine m) {
    m.log(this);
    return after;
  }
}
