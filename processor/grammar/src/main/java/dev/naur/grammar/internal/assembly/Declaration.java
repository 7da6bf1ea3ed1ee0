package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.RuleText;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a grammar says, whether it was read from source or from a jar.
 *
 * @param text rule text, the content of a file, the name of a rule, brackets, or empty
 * @param argument for the kinds that have a second text, that text; else empty
 * @param member what it stands on; null for the interface itself
 */
public record Declaration(
    Kind kind, RuleText text, String argument, @Nullable MemberHandle member) {
  /** The brackets of an {@code @Indentation} that names none. */
  public static final String USUAL_BRACKETS = "()[]{}";

  public Declaration(Kind kind, RuleText text, @Nullable MemberHandle member) {
    this(kind, text, "", member);
  }

  /** The names of these constants are part of the stored format. */
  public enum Kind {
    FILE,
    /** A name in {@code @Grammar(tokens = …)}. */
    TOKEN_NAME,
    RULE,
    TOKEN,
    NOT_KEYWORD_TOKEN,
    SKIP,
    ACTION,
    CUSTOM,
    /** An abstract {@code Parser<T>} method without rule text. */
    ENTRY,
    LONGEST_MATCH,
    CONTEXTUAL,
    IGNORE_CASE,
    /** The brackets, and as its argument the continuation. */
    INDENTATION,
    /** The rule, and as its argument what errors call it. */
    EXPECTED,
    MISSING;

    public boolean hasArgument() {
      return this == INDENTATION || this == EXPECTED;
    }
  }

  public Place place() {
    return text.whole();
  }
}
