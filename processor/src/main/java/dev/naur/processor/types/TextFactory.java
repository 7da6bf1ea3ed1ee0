package dev.naur.processor.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A type's own way to be made of text, as {@code LocalDate.parse} or {@code UUID.fromString}. */
public record TextFactory(ClassName owner, String method, ClassName parameter) {
  /** The type's public static {@code parse(CharSequence)}, else its {@code fromString(String)}. */
  public static @Nullable TextFactory of(TargetType target, JavaTypes types) {
    if (target.type().getKind() != TypeKind.DECLARED || types.conversion(target) != null) {
      return null;
    }
    TypeElement type = JavaTypes.elementOf(target.type());
    TextFactory parse = find(type, "parse", CharSequence.class, types);
    return parse != null ? parse : find(type, "fromString", String.class, types);
  }

  private static @Nullable TextFactory find(
      TypeElement type, String name, Class<?> parameter, JavaTypes types) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(name)
          && method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
          && type.getTypeParameters().isEmpty()
          && method.getParameters().size() == 1
          && JavaTypes.is(method.getParameters().get(0).asType(), parameter.getName())
          && types.isAssignable(method.getReturnType(), type.asType())
          && method.getThrownTypes().stream()
              .allMatch(thrown -> types.isAssignable(thrown, types.named("java.lang.Exception")))) {
        return new TextFactory(ClassName.get(type), name, ClassName.get(parameter));
      }
    }
    return null;
  }

  /** The call on a string. The cast keeps an overload for String from being chosen. */
  public Value call(Value text) {
    boolean same = PoetType.typeOf(text).equals(parameter);
    Value argument = same ? text : new Value.Cast(text, new PoetType(parameter));
    return PoetType.invoke(
        Value.Invoke.Kind.STATIC_METHOD,
        owner,
        method,
        List.<TypeName>of(),
        List.of(argument),
        owner);
  }
}
