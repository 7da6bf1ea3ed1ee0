package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the hand-written parser that a static or default {@code Parser<T> name()} returns the rule
 * {@code <name>} of its {@link Grammar}. A default method may use the grammar's entries.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Custom {}
