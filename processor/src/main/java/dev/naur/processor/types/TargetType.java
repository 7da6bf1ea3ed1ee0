package dev.naur.processor.types;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A Java type that a value must have. */
public final class TargetType {
  private final TypeMirror type;
  private final int marks;

  /** Kept, since JavaPoet is slow to make a name, and to compare one for the first time. */
  private @Nullable TypeName name;

  public TargetType(TypeMirror type, int marks) {
    this.type = type;
    this.marks = marks;
  }

  /** The type without any {@code @Nullable}. */
  public TargetType(TypeMirror type) {
    this(type, 0);
  }

  public TypeMirror type() {
    return type;
  }

  /** Where it is {@code @Nullable}: bit 0 for the type, bit 1 for its only argument, and so on. */
  public int marks() {
    return marks;
  }

  public TypeName name() {
    if (name == null) {
      name = TypeName.get(type);
    }
    return name;
  }

  public boolean isNullable() {
    return (marks & 1) != 0 && !type.getKind().isPrimitive();
  }

  public boolean isObject() {
    return JavaTypes.is(type, "java.lang.Object");
  }

  public boolean isSpan() {
    return JavaTypes.is(type, "dev.naur.Span");
  }

  public boolean isNode() {
    return JavaTypes.is(type, "dev.naur.Node");
  }

  public boolean isOptional() {
    return JavaTypes.is(type, "java.util.Optional");
  }

  /** Whether it is a list or one of its interfaces. */
  public boolean isList() {
    return JavaTypes.is(type, "java.util.List")
        || JavaTypes.is(type, "java.util.Collection")
        || JavaTypes.is(type, "java.lang.Iterable");
  }

  public boolean isBoolean() {
    return Primitives.kindOf(type) == TypeKind.BOOLEAN;
  }

  /** The conversion to anything but a string that gives this type, if there is one. */
  public Value.@Nullable Conversion conversion() {
    if (type.getKind() == TypeKind.DECLARED
        && JavaTypes.elementOf(type).getKind() == ElementKind.ENUM) {
      return Value.Conversion.ENUM;
    } else if (JavaTypes.is(type, "java.math.BigInteger")) {
      return Value.Conversion.BIG_INTEGER;
    } else if (JavaTypes.is(type, "java.math.BigDecimal")) {
      return Value.Conversion.BIG_DECIMAL;
    }
    return switch (Primitives.kindOf(type)) {
      case CHAR -> Value.Conversion.CHAR;
      case BYTE -> Value.Conversion.BYTE;
      case SHORT -> Value.Conversion.SHORT;
      case FLOAT -> Value.Conversion.FLOAT;
      case INT -> Value.Conversion.INT;
      case LONG -> Value.Conversion.LONG;
      case DOUBLE -> Value.Conversion.DOUBLE;
      case BOOLEAN -> Value.Conversion.BOOLEAN;
      default -> null;
    };
  }

  /** Equal for targets that ask for the same, which type mirrors are not. */
  public String key() {
    return marks + " " + name();
  }

  @Override
  public String toString() {
    return (isNullable() ? "@Nullable " : "") + JavaTypes.show(type);
  }
}
