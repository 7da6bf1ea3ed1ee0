package dev.naur.processor.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.PoetType;
import dev.naur.processor.types.TargetType;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/**
 * A method, record or constant of a grammar, with what its class file would not tell.
 *
 * @param result what an action gives, or the {@code T} of a method that gives {@code Parser<T>}
 */
public record Member(Role role, Element element, List<Parameter> parameters, TargetType result)
    implements MemberHandle {
  /** The member behind a handle. All that the processor assembles are members. */
  public static @Nullable Member of(@Nullable MemberHandle handle) {
    return (Member) handle;
  }

  /** A parameter of a method or a component of a record. */
  public record Parameter(String name, TargetType target) {
    @Override
    public String toString() {
      return target + " " + name;
    }
  }

  @Override
  public String name() {
    return element.getSimpleName().toString();
  }

  @Override
  public String ruleName() {
    return element.getKind() == ElementKind.ENUM_CONSTANT
        ? owner().getSimpleName().toString()
        : name();
  }

  @Override
  public Object identity() {
    return element;
  }

  @Override
  public Object resultKey() {
    return result.key();
  }

  @Override
  public boolean givesTree() {
    return result.isNode();
  }

  @Override
  public Value.Invoke parser() {
    TypeName parser = TypeName.get(((ExecutableElement) element).getReturnType());
    return call(List.of(), List.of(), parser);
  }

  /** The value of a call of this method or constructor, or of this constant. */
  public Value.Invoke call(List<TypeName> typeArguments, List<Value> arguments, TypeName type) {
    if (element instanceof TypeElement) {
      return PoetType.invoke(
          Value.Invoke.Kind.CONSTRUCTOR, type, name(), List.of(), arguments, type);
    }
    Value.Invoke.Kind kind = Value.Invoke.Kind.STATIC_METHOD;
    if (element.getKind().isField()) {
      kind = Value.Invoke.Kind.CONSTANT;
    } else if (element.getModifiers().contains(Modifier.DEFAULT)) {
      kind = Value.Invoke.Kind.DEFAULT_METHOD;
    }
    return PoetType.invoke(kind, ClassName.get(owner()), name(), typeArguments, arguments, type);
  }

  /** The type that declares a method or constant, or the record itself. */
  public TypeElement owner() {
    return element instanceof TypeElement type ? type : JavaTypes.ownerOf(element);
  }

  /** How messages call a parameter. */
  public String shown(int parameter) {
    return "the parameter " + parameters.get(parameter).name() + " of " + name();
  }

  public List<? extends TypeParameterElement> typeParameters() {
    return element instanceof Parameterizable generic ? generic.getTypeParameters() : List.of();
  }

  public boolean isGeneric() {
    return !typeParameters().isEmpty();
  }
}
