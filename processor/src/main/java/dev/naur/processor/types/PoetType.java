package dev.naur.processor.types;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;

/** What stands behind the types of a {@link Value} that binding has made. */
public record PoetType(TypeName name) implements Value.Type {
  /** JavaPoet's name for a type from binding. */
  public static TypeName nameOf(Value.Type type) {
    return ((PoetType) type).name;
  }

  /** JavaPoet's name for the static type of a value from binding. */
  public static TypeName typeOf(Value value) {
    return nameOf(value.type());
  }

  @Override
  public boolean isPrimitive() {
    return name.isPrimitive();
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
