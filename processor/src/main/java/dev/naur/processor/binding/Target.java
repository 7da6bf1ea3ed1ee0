package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.processor.grammar.Value;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that a value must have.
 *
 * @param marks where it is marked {@code @Nullable}: bit 0 for the type, bit 1 for its only type
 *     argument, and so on inwards
 */
record Target(TypeMirror type, int marks) {
  private static final Map<String, Value.Conversion> CONVERSIONS =
      Map.of(
          "char", Value.Conversion.CHAR,
          "int", Value.Conversion.INT,
          "long", Value.Conversion.LONG,
          "double", Value.Conversion.DOUBLE,
          "boolean", Value.Conversion.BOOLEAN,
          "java.math.BigInteger", Value.Conversion.BIG_INTEGER,
          "java.math.BigDecimal", Value.Conversion.BIG_DECIMAL);

  TypeName name() {
    return TypeName.get(type);
  }

  boolean isNullable() {
    return (marks & 1) != 0 && !type.getKind().isPrimitive();
  }

  boolean isObject() {
    return JavaTypes.is(type, "java.lang.Object");
  }

  boolean isSpan() {
    return JavaTypes.is(type, "dev.naur.Span");
  }

  boolean isNode() {
    return JavaTypes.is(type, "dev.naur.Node");
  }

  boolean isOptional() {
    return JavaTypes.is(type, "java.util.Optional");
  }

  /** Whether it is a list or one of its interfaces. */
  boolean isList() {
    return JavaTypes.is(type, "java.util.List")
        || JavaTypes.is(type, "java.util.Collection")
        || JavaTypes.is(type, "java.lang.Iterable");
  }

  boolean isBoolean() {
    return JavaTypes.unboxed(name()).equals(TypeName.BOOLEAN);
  }

  /** The conversion to anything but a string that gives this type, if there is one. */
  Value.@Nullable Conversion conversion() {
    return type.getKind() == TypeKind.DECLARED
            && ((DeclaredType) type).asElement().getKind() == ElementKind.ENUM
        ? Value.Conversion.ENUM
        : CONVERSIONS.get(JavaTypes.unboxed(name()).toString());
  }

  /** Equal for targets that ask for the same, which type mirrors are not. */
  String key() {
    return marks + " " + name();
  }

  @Override
  public String toString() {
    return (isNullable() ? "@Nullable " : "") + JavaTypes.show(type);
  }
}
