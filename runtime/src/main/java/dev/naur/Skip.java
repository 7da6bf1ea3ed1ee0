package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the text that a {@link Grammar} passes over, such as white space and comments. It is
 * matched like a token, as often as it can be, before every literal, class and token outside
 * tokens, and before the end of input. A span never begins or ends with skipped text.
 *
 * <p>In a grammar that skips, a literal outside tokens that begins with a letter and ends with a
 * letter or digit is a keyword: it does not match where a letter, digit or {@code _} follows.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Skip.List.class)
public @interface Skip {
  /** An expression, or rules of which the first is the one to skip. */
  String value();

  /** Holds repeated {@link Skip} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations, in source order. */
    Skip[] value();
  }
}
