package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what syntax errors call a rule of a {@link Grammar}. Where the rule could begin and nothing
 * of it has matched, {@link ParseError#expected} has this text in place of the rule's first items.
 * Of several such rules the outermost wins. An heir inherits it, and may give another text.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Expected.List.class)
public @interface Expected {
  /** The name of the rule. On a member it may be left out, and is then the member's rule. */
  String rule() default "";

  /** The text, such as {@code "an expression"}. An empty one leaves the rule's items out. */
  String as();

  /** Holds repeated {@link Expected} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Expected[] value();
  }
}
