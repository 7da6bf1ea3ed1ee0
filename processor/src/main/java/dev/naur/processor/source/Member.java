package dev.naur.processor.source;

import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/**
 * A method, record or constant of a grammar, with what its class file would not tell.
 *
 * @param result what an action gives, or the {@code T} of a method that gives {@code Parser<T>}
 */
public record Member(Role role, Element element, List<Parameter> parameters, TargetType result) {
  /** What a member is to its rule. */
  public enum Role {
    ACTION,
    ENTRY,
    CUSTOM,
    /** An error was reported on it, so nothing more is said about its rule's value. */
    BROKEN
  }

  /** A parameter of a method or a component of a record. */
  public record Parameter(String name, TargetType target) {
    @Override
    public String toString() {
      return target + " " + name;
    }
  }

  public String name() {
    return element.getSimpleName().toString();
  }

  /** The name of its rule where the head is left out. */
  public String ruleName() {
    return element.getKind() == ElementKind.ENUM_CONSTANT
        ? owner().getSimpleName().toString()
        : name();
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
