package dev.naur.grammar.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a Java value is made from what an alternative matched. It names items of that alternative by
 * identity. An item inside a repetition is read under the {@link ListOf} for it, and one inside an
 * option or a branch under a {@link When} that shows it was taken.
 */
public sealed interface Value {
  /** The static type of the Java expression. It has no type variables and no annotations. */
  Type type();

  /**
   * A Java type, as a handle that only the processor can look into. Handles for the same type are
   * equal, and print as its qualified name, as in {@code java.util.List<java.lang.String>}.
   */
  interface Type {
    /** For values that are never written as Java. */
    Type UNKNOWN = () -> false;

    boolean isPrimitive();
  }

  /**
   * The value of a valued rule. It is cast to {@code type}; for a primitive type it is unboxed and,
   * if need be, widened.
   */
  record OfRule(Expr.Ref item, Type type) implements Value {}

  /** The converted text of an item, or with null of the whole alternative. */
  record OfText(@Nullable Expr item, Conversion conversion, Type type) implements Value {}

  /** The span of an item, or with null of the whole alternative. */
  record OfSpan(@Nullable Expr item, Type type) implements Value {}

  /**
   * A new list with an element for each time that {@code iteration} matched.
   *
   * @param iteration the item of a repetition, or the item or separator of a separated list
   */
  record ListOf(Expr iteration, Value element, Type elementType, Type type) implements Value {}

  /** A new list of one element. */
  record Single(Value element, Type elementType, Type type) implements Value {}

  /** A new list with the elements of all these lists, which may be none. */
  record Joined(List<Value> lists, Type elementType, Type type) implements Value {}

  /**
   * One value if a branch was taken, else another. Both are assignable to {@code type}.
   *
   * @param branch the item of an option, or a branch of a choice
   */
  record When(Expr branch, Value taken, Value otherwise, Type type) implements Value {}

  /** The Java literal {@code null}, {@code true}, {@code false} or {@code ""}. */
  record Constant(String java, Type type) implements Value {}

  /** A cast, to widen a primitive before it is boxed or to select among overloads. */
  record Cast(Value value, Type type) implements Value {}

  /**
   * An action, a constant, or a helper such as {@code Optional.ofNullable}.
   *
   * @param owner the type that declares the member; for a constructor, with its type arguments
   * @param typeArguments those of a generic method, else empty
   */
  record Invoke(
      Kind kind,
      Type owner,
      String name,
      List<Type> typeArguments,
      List<Value> arguments,
      Type type)
      implements Value {

    /** What kind of member it is. A default method is called on the generated parser. */
    public enum Kind {
      STATIC_METHOD,
      DEFAULT_METHOD,
      CONSTRUCTOR,
      CONSTANT
    }
  }

  /** What text is turned into. Where Java has a primitive for it, the value's type is that one. */
  enum Conversion {
    STRING,
    CHAR,
    BYTE,
    SHORT,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    BOOLEAN,
    BIG_INTEGER,
    BIG_DECIMAL,
    ENUM
  }
}
