package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record, method or constant of a {@link Grammar} the stand-in of a rule. Where {@link
 * Parser#recover} cannot build a value, the nearest enclosing rule with a stand-in gives that. A
 * record or method takes nothing, or the {@link Span} of the text that it stands in for.
 *
 * <pre>{@code
 * @Missing("<expr>")
 * record Broken(Span span) implements Expr {}
 * }</pre>
 *
 * <p>An heir inherits it, and may give another.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Missing.List.class)
public @interface Missing {
  /** The rule, as in {@code "<expr>"}. */
  String value();

  /** Holds repeated {@link Missing} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Missing[] value();
  }
}
