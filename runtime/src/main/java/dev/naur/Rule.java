package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Defines rules of a {@link Grammar} in BNF, such as {@code <sum> ::= <sum> '+' <term> | <term>}.
 * The language is the context-free one: the order of alternatives never changes what is accepted, a
 * repetition gives back what the rest needs, and left recursion works.
 *
 * <table>
 * <caption>Where it may stand</caption>
 * <tr><th>On<th>Meaning
 * <tr><td>the interface<td>any number of rules, without actions
 * <tr><td>an abstract {@code Parser<T> name()}<td>one rule, to which the method is the entry
 * <tr><td>a static or default method<td>alternatives whose action is the method
 * <tr><td>a nested record<td>alternatives whose action is the constructor
 * <tr><td>an enum constant or a constant field<td>alternatives whose value is the constant
 * </table>
 *
 * <p>On a member the head {@code <name> ::=} may be left out: the rule is then named after the
 * member, or for an enum constant after its enum. Several definitions of one name add alternatives.
 *
 * <p>An action's parameters take the labelled items by name or, without labels, every item but bare
 * literals in order. An action may also run for a reading that is later dropped, so it should have
 * no side effects beyond its arguments.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
@Repeatable(Rule.List.class)
public @interface Rule {
  /** The rule text. */
  String value();

  /** Holds repeated {@link Rule} annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
  @interface List {
    /** The annotations, in source order. */
    Rule[] value();
  }
}
