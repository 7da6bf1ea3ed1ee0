package dev.naur.grammar.internal.model;

import java.util.List;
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
  UNSUPPORTED(true),
  INTERNAL(true),
  UNUSED_RULE(false),
  NO_ENTRY(false),
  EMPTY_LOOP(false),
  MISSING_TOKEN(false),
  GREEDY_ANY(false),
  FOREIGN_NOTATION(false),
  EMBEDDED_CODE(false),
  SKIPPED_TEXT(false),
  CONVERSION(false),
  DROPPED_VALUE(false),
  AMBIGUOUS(false),
  SPLIT_TOKEN(false);

  private final boolean error;

  ProblemCode(boolean error) {
    this.error = error;
  }

  public boolean isError() {
    return error;
  }

  /** Whether it is given for inherited text too, and so must not be repeated for each heir. */
  public boolean isLeftToParent() {
    return switch (this) {
      case FOREIGN_NOTATION, EMBEDDED_CODE, SKIPPED_TEXT, CONVERSION, SPLIT_TOKEN, UNUSED_RULE ->
          true;
      default -> false;
    };
  }

  /** Whether it tells of an input with two parses. */
  public boolean isAmbiguity() {
    return this == AMBIGUOUS || this == SPLIT_TOKEN;
  }

  /** The names by which {@code @SuppressWarnings} silences it. */
  public List<String> silencedBy() {
    return this == SPLIT_TOKEN ? List.of(id(), AMBIGUOUS.id()) : List.of(id());
  }

  /** The name in messages and in {@code @SuppressWarnings}, such as {@code naur:syntax}. */
  public String id() {
    return "naur:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
