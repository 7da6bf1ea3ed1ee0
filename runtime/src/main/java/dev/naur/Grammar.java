package dev.naur;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an interface a grammar. For {@code Calc}, the processor generates {@code CalcParser
 * implements Calc} in the same package and with the same visibility. That class has a constructor
 * without arguments, is cheap to create and safe to share between threads, and can be subclassed to
 * override actions that are default methods.
 *
 * <pre>{@code
 * @Grammar
 * @Skip("' '")
 * interface Numbers {
 *   @Rule("<number> ++ ','")
 *   Parser<List<Integer>> list();
 *
 *   @Token("[0-9]+")
 *   Parser<Integer> number();
 * }
 *
 * List<Integer> list = new NumbersParser().list().parse("1, 2, 3").orElseThrow();
 * }</pre>
 *
 * <p>A grammar may extend other grammars, and gets their rules, actions, skipped text and settings.
 *
 * @see Rule
 * @see Token
 * @see Skip
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Grammar {
  /**
   * The simple name of the generated class. By default it is {@code CalcParser} for {@code Calc},
   * and {@code Outer_CalcParser} for {@code Outer.Calc}.
   */
  String className() default "";

  /**
   * Resources of the interface's package whose rules are read as if inherited, in the {@link
   * #notation}.
   */
  String[] files() default {};

  /** The notation of all the {@link #files}. Rules in annotations are always in Naur's own. */
  Notation notation() default Notation.AUTO;

  /** The names of those rules in {@link #files} that are tokens. */
  String[] tokens() default {};

  /**
   * Whether a literal or token does not match where a longer one of the grammar does, as if a lexer
   * had cut the input. Equal lengths do not compete, so keywords stay unreserved.
   */
  boolean longestMatch() default false;

  /**
   * The literals and tokens that stay out of {@link #longestMatch}, as in {@code "'>>' | <regex>"}.
   * They bar nothing, and nothing bars them.
   */
  String contextual() default "";

  /** Whether every literal outside tokens ignores case, as if written with {@code i}. */
  boolean ignoreCase() default false;

  /** A way to write the rules of a grammar file. */
  enum Notation {
    /**
     * {@link #ABNF} for a file whose name ends in {@code .abnf}, {@link #ANTLR} for {@code .g4},
     * else {@link #NAUR}.
     */
    AUTO,
    /** The notation of {@link Rule}. */
    NAUR,
    /** RFC 5234 and RFC 7405, with the lists of HTTP. */
    ABNF,
    /** The EBNF of XML 1.0, section 6. */
    W3C,
    /** ISO 14977, and Wirth's form without commas. */
    EBNF,
    /** The grammars of ANTLR 4, with their lexers. */
    ANTLR
  }
}
