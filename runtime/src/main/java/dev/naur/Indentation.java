package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a {@link Grammar} blocks by indentation, under Python's rules. Its rules may then use three
 * items that match no text, and must take each where it stands:
 *
 * <ul>
 *   <li>{@code %newline} after the last token of a line;
 *   <li>{@code %indent} after that, if the next line is indented further;
 *   <li>{@code %dedent} after that, once for each block that the next line or the end closes.
 * </ul>
 *
 * <p>It implies {@link Grammar#longestMatch}. An heir inherits it, and may give it anew.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Indentation {
  /** Pairs of an opening and a closing character, between which a line break ends no line. */
  String brackets() default "()[]{}";

  /** A text right after which a line break ends no line, such as a backslash. */
  String continuation() default "";
}
