package dev.naur.processor.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.Map;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Knows boxes by name. JavaPoet's own test prints the type, and each box to compare it with. */
public final class Primitives {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean", TypeKind.BOOLEAN,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Double", TypeKind.DOUBLE);

  private Primitives() {}

  /** The kind of the primitive in a box, or else the type's own kind. */
  public static TypeKind kindOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? BOXES.getOrDefault(
            JavaTypes.elementOf(type).getQualifiedName().toString(), TypeKind.DECLARED)
        : type.getKind();
  }

  public static boolean isBox(TypeName name) {
    return name instanceof ClassName type && BOXES.containsKey(type.canonicalName());
  }

  public static TypeName unboxed(TypeName name) {
    return isBox(name) ? name.unbox() : name;
  }
}
