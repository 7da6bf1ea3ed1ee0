package dev.naur.grammar.internal.model;

import java.util.Locale;

/** The kinds of problem. Their ids are promised to users. */
public enum ProblemCode {
  SYNTAX(true),
  UNDEFINED_RULE(true),
  DUPLICATE_ALTERNATIVE(true),
  UNPRODUCTIVE_RULE(true),
  CYCLIC_RULE(true),
  OPERATOR_LEVEL(true),
  BAD_MEMBER(true),
  UNMATCHED_ACTION(true),
  BINDING(true),
  TYPE_MISMATCH(true),
  EXAMPLE(true),
  CONFLICTING_RULE(true),
  UNREADABLE_GRAMMAR(true),
  INTERNAL(true),
  UNUSED_RULE(false),
  NO_ENTRY(false),
  EMPTY_LOOP(false),
  MISSING_TOKEN(false),
  GREEDY_ANY(false),
  FOREIGN_NOTATION(false),
  SKIPPED_TEXT(false),
  CONVERSION(false),
  DROPPED_VALUE(false),
  AMBIGUOUS(false);

  private final boolean error;

  ProblemCode(boolean error) {
    this.error = error;
  }

  public boolean isError() {
    return error;
  }

  /** Whether it is given for imported rules too, and so must not be repeated for each heir. */
  public boolean isLeftToParent() {
    return this == FOREIGN_NOTATION || this == SKIPPED_TEXT || this == CONVERSION;
  }

  /** The name in messages and in {@code @SuppressWarnings}, such as {@code naur:syntax}. */
  public String id() {
    return "naur:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
