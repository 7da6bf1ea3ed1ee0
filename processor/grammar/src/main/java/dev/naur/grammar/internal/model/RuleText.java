package dev.naur.grammar.internal.model;

import dev.naur.Grammar.Notation;
import org.jspecify.annotations.Nullable;

/**
 * One piece of rule text.
 *
 * @param origin tells the processor which annotation a problem in this text is reported on
 * @param file the grammar file that the text came from, or null if it stood in the annotation
 * @param notation the one that was asked for, which for an annotation's text is {@code AUTO}
 */
public record RuleText(int origin, String text, @Nullable String file, Notation notation) {
  /** The origin of text that comes with Naur, such as the core rules of ABNF. */
  public static final int BUILT_IN = -1;

  public RuleText(int origin, String text, @Nullable String file) {
    this(origin, text, file, Notation.AUTO);
  }

  /** A place that stands for the whole annotation that holds this text. */
  public Place whole() {
    return new Place(new RuleText(origin, "", null), 0, 0);
  }

  public boolean isBuiltIn() {
    return origin == BUILT_IN;
  }
}
