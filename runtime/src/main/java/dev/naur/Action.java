package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method, record or constant the action of BNF that stands elsewhere, so that a pasted or
 * imported grammar stays whole.
 *
 * <p>{@code @Action("<areaCode>")} takes every alternative of that rule. {@code @Action("<phone>
 * ::= n:<local>")} restates one alternative, and may add labels to it. {@code @Action("# Sum")}
 * takes those of an ANTLR grammar that have this label.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Action.List.class)
public @interface Action {
  /** The name of a rule, alternatives of it restated, or the label that ANTLR gives some. */
  String value();

  /** Holds repeated {@link Action} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Action[] value();
  }
}
