package dev.naur.processor.types;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import java.util.List;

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

  /** A {@link Value.Invoke} with these types. */
  public static Value.Invoke invoke(
      Value.Invoke.Kind kind,
      TypeName owner,
      String name,
      List<TypeName> typeArguments,
      List<Value> arguments,
      TypeName result) {
    List<Value.Type> handles = typeArguments.stream().<Value.Type>map(PoetType::new).toList();
    return new Value.Invoke(
        kind, new PoetType(owner), name, handles, arguments, new PoetType(result));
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
