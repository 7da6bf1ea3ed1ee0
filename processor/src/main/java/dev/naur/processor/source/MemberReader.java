package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Makes members of Java elements, and knows the forms that they may have. */
public final class MemberReader {
  private final JavaTypes types;

  MemberReader(JavaTypes types) {
    this.types = types;
  }

  /** The member for an element that has the form of its role. */
  Member of(MemberHandle.Role role, Element element) {
    types.requireResolved(element);
    List<Member.Parameter> parameters = new ArrayList<>();
    for (Element parameter : JavaTypes.parametersOf(element)) {
      int marks = marks(parameter.asType()) | (isDeclaredNullable(parameter) ? 1 : 0);
      parameters.add(
          new Member.Parameter(
              parameter.getSimpleName().toString(), new TargetType(parameter.asType(), marks)));
    }
    if (!(element instanceof ExecutableElement method)) {
      return new Member(role, element, parameters, new TargetType(element.asType()));
    }
    TypeMirror result = method.getReturnType();
    return role == MemberHandle.Role.ENTRY || role == MemberHandle.Role.CUSTOM
        ? giving(role, method, result)
        : new Member(role, element, parameters, new TargetType(result));
  }

  /** The member for a method that gives a parser of this type. */
  Member giving(MemberHandle.Role role, ExecutableElement method, TypeMirror parser) {
    TypeMirror argument = ((DeclaredType) parser).getTypeArguments().get(0);
    return new Member(
        role, method, List.of(), new TargetType(types.bound(argument), marks(argument)));
  }

  /** Whether a method is written {@code Parser<T> name()}. */
  static boolean givesParser(ExecutableElement method, TypeMirror result) {
    return method.getParameters().isEmpty()
        && method.getTypeParameters().isEmpty()
        && JavaTypes.is(result, "dev.naur.Parser")
        && ((DeclaredType) result).getTypeArguments().size() == 1;
  }

  /** Why the generated parser cannot call an element, or null if it is no private method. */
  static @Nullable String whyNotCalled(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE) && element instanceof ExecutableElement
        ? "the generated parser cannot call "
            + element.getSimpleName()
            + ", because it is private\nMake it a static or default method that is not private."
        : null;
  }

  /** Why an element of a grammar cannot be an action, or null if it can. */
  static @Nullable String whyNoAction(Element element, TypeElement grammar) {
    String name = element.getSimpleName().toString();
    Set<Modifier> modifiers = element.getModifiers();
    if (element instanceof ExecutableElement method) {
      if (method.getReturnType().getKind() == TypeKind.VOID) {
        return "the action " + name + " returns nothing\nReturn the value of its alternative.";
      }
      boolean onParser = method.isDefault() && JavaTypes.ownerOf(method).equals(grammar);
      return modifiers.contains(Modifier.STATIC) || onParser
          ? null
          : "there is no object on which to call "
              + name
              + "\nMake it a static method, or a default method of "
              + grammar.getSimpleName()
              + ".";
    }
    if (element.getKind().isField()) {
      if (JavaTypes.ownerOf(element).getKind() == ElementKind.RECORD
          && !modifiers.contains(Modifier.STATIC)) {
        return "rule text cannot stand on the component "
            + name
            + "\nPut the whole alternative on the record, whose components take its captures.";
      }
      return modifiers.containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
          ? null
          : "the field " + name + " is not a constant\nMake it static and final.";
    }
    if (element.getKind() == ElementKind.RECORD) {
      return null;
    }
    String advice =
        switch (element.getKind()) {
          case ENUM ->
              "Put it on each constant. Or take the text of a rule as "
                  + name
                  + ", which finds the constant by its name.";
          case CLASS -> "Make it a record, or put the text on a static method that returns it.";
          default ->
              "Put it on the grammar interface, an entry, a static or default method, a record, an enum constant or a constant field.";
        };
    return "rule text cannot stand on " + name + "\n" + advice;
  }

  /** Why a class in this package cannot use a member, or null if it can. */
  public @Nullable String whyOutOfReach(Member member, PackageElement from) {
    List<Element> named = new ArrayList<>();
    if (member.role() != MemberHandle.Role.ENTRY
        && !member.element().getModifiers().contains(Modifier.DEFAULT)) {
      named.add(member.element());
    }
    JavaTypes.forEachClass(member.result().type(), type -> named.add(type.asElement()));
    for (Member.Parameter parameter : member.parameters()) {
      JavaTypes.forEachClass(parameter.target().type(), type -> named.add(type.asElement()));
    }
    for (Element element : named) {
      Element hidden = types.hiddenPart(element, from);
      if (hidden != null) {
        boolean isPrivate = hidden.getModifiers().contains(Modifier.PRIVATE);
        return "the generated parser cannot use "
            + member.name()
            + ", because "
            + hidden.getSimpleName()
            + (isPrivate
                ? " is private\nRemove the word private."
                : " is not visible from its package\nMake it public.");
      }
    }
    return null;
  }

  /** The bits of {@link TargetType#marks} for the annotations in a type. */
  private static int marks(TypeMirror type) {
    int inner = 0;
    if (type instanceof DeclaredType declared && declared.getTypeArguments().size() == 1) {
      inner = marks(declared.getTypeArguments().get(0)) << 1;
    } else if (type.getKind() == TypeKind.WILDCARD) {
      TypeMirror bound = ((WildcardType) type).getExtendsBound();
      inner = bound == null ? 0 : marks(bound);
    }
    return inner | (isNullable(type) ? 1 : 0);
  }

  /** An annotation on a record's component lands wherever its target allows. */
  private static boolean isDeclaredNullable(Element parameter) {
    if (isNullable(parameter)) {
      return true;
    }
    if (parameter.getKind() != ElementKind.RECORD_COMPONENT) {
      return false;
    }
    List<? extends Element> components = JavaTypes.parametersOf(JavaTypes.ownerOf(parameter));
    for (Element sibling : JavaTypes.ownerOf(parameter).getEnclosedElements()) {
      List<? extends Element> carriers = List.of(sibling);
      if (sibling.getKind() == ElementKind.CONSTRUCTOR) {
        carriers =
            JavaTypes.parametersOf(sibling).size() == components.size()
                ? JavaTypes.parametersOf(sibling)
                : List.of();
      } else if (!JavaTypes.parametersOf(sibling).isEmpty()) {
        continue;
      }
      for (Element carrier : carriers) {
        if (carrier.getSimpleName().contentEquals(parameter.getSimpleName())
            && (isNullable(carrier) || isNullable(carrier.asType()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNullable(AnnotatedConstruct annotated) {
    return annotated.getAnnotationMirrors().stream()
        .anyMatch(mirror -> Annotations.simpleName(mirror).equals("Nullable"));
  }
}
