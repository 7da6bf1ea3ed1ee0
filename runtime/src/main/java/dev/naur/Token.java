package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Defines rules that are tokens, such as {@code <number> ::= [0-9]+}. It stands wherever {@link
 * Rule} may.
 *
 * <p>A token matches the longest text it can and gives none back. Nothing is skipped inside it. It
 * is a leaf of the parse tree, and errors call it by name. An alternative without labels has one
 * capture: its whole text.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Token.List.class)
public @interface Token {
  /** The rule text. */
  String value();

  /**
   * Whether the token fails where its longest match is a keyword of the grammar. Keywords are
   * otherwise not reserved.
   */
  boolean notKeyword() default false;

  /** Holds repeated {@link Token} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Token[] value();
  }
}
