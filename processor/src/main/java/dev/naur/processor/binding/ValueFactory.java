package dev.naur.processor.binding;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.types.PoetType;
import dev.naur.processor.types.Primitives;
import dev.naur.processor.types.TargetType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the values that take more than a constructor call. */
final class ValueFactory {
  private static final ClassName STRING = ClassName.get(String.class);
  private static final ClassName LIST = ClassName.get(List.class);
  private static final ClassName SPAN = ClassName.get("dev.naur", "Span");
  private static final ClassName OPTIONAL = ClassName.get(Optional.class);

  static final Value EMPTY_TEXT = new Value.Constant("\"\"", new PoetType(STRING));

  private ValueFactory() {}

  /**
   * Adds the casts without which Java would not widen and box, or would promote in a {@code ?:}.
   */
  static Value coerce(Value value, TypeName to) {
    TypeName from = Primitives.unboxed(PoetType.typeOf(value));
    TypeName primitive = Primitives.unboxed(to);
    if (primitive.isPrimitive() && !from.equals(primitive)) {
      return cast(cast(value, primitive), to);
    }
    return from.isPrimitive() ? cast(value, to) : value;
  }

  static Value cast(Value value, TypeName to) {
    return PoetType.typeOf(value).equals(to) ? value : new Value.Cast(value, new PoetType(to));
  }

  static Value text(@Nullable Expr item, Value.Conversion conversion, TargetType target) {
    TypeName type =
        conversion == Value.Conversion.STRING ? STRING : Primitives.unboxed(target.name());
    return new Value.OfText(item, conversion, new PoetType(type));
  }

  static Value rule(Expr.Ref item, TypeName type) {
    return new Value.OfRule(item, new PoetType(type));
  }

  static Value span(@Nullable Expr item) {
    return new Value.OfSpan(item, new PoetType(SPAN));
  }

  static Value nullOf(TypeName type) {
    return new Value.Constant("null", new PoetType(type));
  }

  static Value when(Expr branch, Value taken, Value otherwise, TypeName type) {
    return new Value.When(branch, taken, otherwise, new PoetType(type));
  }

  static Value flag(boolean present) {
    return new Value.Constant(Boolean.toString(present), new PoetType(TypeName.BOOLEAN));
  }

  static Value present(Value value, TypeName element) {
    return optional("ofNullable", List.of(value), element);
  }

  static Value absent(TypeName element) {
    return optional("empty", List.of(), element);
  }

  private static Value optional(String factory, List<Value> arguments, TypeName element) {
    TypeName type = ParameterizedTypeName.get(OPTIONAL, element);
    return PoetType.invoke(
        Value.Invoke.Kind.STATIC_METHOD, OPTIONAL, factory, List.of(element), arguments, type);
  }

  static Value emptyList(TypeName element) {
    return joined(List.of(), element);
  }

  static Value single(Value value, TypeName element) {
    return new Value.Single(value, new PoetType(element), new PoetType(listOf(element)));
  }

  static Value each(Expr iteration, Value value, TypeName element) {
    return new Value.ListOf(iteration, value, new PoetType(element), new PoetType(listOf(element)));
  }

  static Value joined(List<Value> lists, TypeName element) {
    return new Value.Joined(lists, new PoetType(element), new PoetType(listOf(element)));
  }

  static TypeName listOf(TypeName element) {
    return ParameterizedTypeName.get(LIST, element);
  }

  /** One list of the elements of the lists that the iterations give. */
  static Value flattened(Expr iteration, Value list, TypeName element) {
    TypeName type = listOf(element);
    return PoetType.invoke(
        Value.Invoke.Kind.STATIC_METHOD,
        ClassName.get("dev.naur.internal.support", "Values"),
        "flatten",
        List.of(element),
        List.of(each(iteration, list, type)),
        type);
  }

  static Value joinedText(Value strings) {
    return PoetType.invoke(
        Value.Invoke.Kind.STATIC_METHOD,
        STRING,
        "join",
        List.of(),
        List.of(EMPTY_TEXT, strings),
        STRING);
  }
}
