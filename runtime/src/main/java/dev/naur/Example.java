package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Inputs that a rule must accept or reject. They are run while the {@link Grammar} compiles,
 * without actions. One that does not hold, or that reaches a {@link Custom} rule, is a compile
 * error.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Example.List.class)
public @interface Example {
  /** The name of the rule. On a member it may be left out, and is then the member's rule. */
  String rule() default "";

  /** Inputs that the rule matches as a whole. */
  String[] accepts() default {};

  /** Inputs that the rule does not match as a whole. */
  String[] rejects() default {};

  /** Holds repeated {@link Example} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Example[] value();
  }
}
