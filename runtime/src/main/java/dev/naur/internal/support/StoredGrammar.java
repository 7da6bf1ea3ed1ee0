package dev.naur.internal.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a grammar interface declares, kept on its generated class for grammars that extend it from a
 * jar. Every later release reads every earlier version; docs/reuse.md describes the format.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface StoredGrammar {
  /** The version of the format. */
  int version();

  /** One text, cut into pieces that fit a class file. */
  String[] text();

  /**
   * The generated classes of its parents. Nothing reads them: they tell an incremental build to
   * generate this class again when what they store has changed, as after an edit to a grammar file.
   */
  Class<?>[] parents() default {};
}
