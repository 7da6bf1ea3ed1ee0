package dev.naur.processor.types;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What binding asks about Java types. */
public final class JavaTypes {
  /** Supertypes that tell nothing about what several types have in common. */
  private static final Set<String> VAGUE =
      Set.of("Object", "Record", "Enum", "Comparable", "Serializable", "Constable", "ConstantDesc");

  private final Types types;
  private final Elements elements;
  private final Map<String, TypeElement> known = new HashMap<>();

  /** The classes whose supertypes {@link #requireResolved} has looked at. */
  private final Set<Element> resolved = new HashSet<>();

  /** For each class asked about, the names that several of its members have. */
  private final Map<TypeElement, Set<String>> sharedNames = new HashMap<>();

  public JavaTypes(ProcessingEnvironment environment) {
    this.types = environment.getTypeUtils();
    this.elements = environment.getElementUtils();
  }

  public Types utils() {
    return types;
  }

  public static boolean is(TypeMirror type, String qualifiedName) {
    return type.getKind() == TypeKind.DECLARED
        && elementOf(type).getQualifiedName().contentEquals(qualifiedName);
  }

  public static TypeElement elementOf(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  /** The parameters of a method or constructor, or the components of a record. */
  public static List<? extends Element> parametersOf(Element element) {
    if (element instanceof ExecutableElement method) {
      return method.getParameters();
    }
    // The Eclipse compiler throws if any other type is asked for its components.
    return element.getKind() == ElementKind.RECORD
        ? ((TypeElement) element).getRecordComponents()
        : List.of();
  }

  /** The type that declares a member. */
  public static TypeElement ownerOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Whether another member of its class has the same name. */
  public boolean hasNamesake(Element member) {
    return sharedNames
        .computeIfAbsent(ownerOf(member), JavaTypes::sharedNames)
        .contains(member.getSimpleName().toString());
  }

  private static Set<String> sharedNames(TypeElement owner) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (Element member : owner.getEnclosedElements()) {
      String name = member.getSimpleName().toString();
      if (!seen.add(name)) {
        shared.add(name);
      }
    }
    return shared;
  }

  public TypeMirror named(String qualifiedName, TypeMirror... arguments) {
    return types.getDeclaredType(
        known.computeIfAbsent(qualifiedName, elements::getTypeElement), arguments);
  }

  public TypeMirror object() {
    return named("java.lang.Object");
  }

  public TypeMirror string() {
    return named("java.lang.String");
  }

  /** Java's assignment, and widening followed by boxing, but no unchecked conversion. */
  public boolean isAssignable(TypeMirror from, TypeMirror to) {
    TypeKind source = Primitives.kindOf(from);
    TypeKind target = Primitives.kindOf(to);
    if (source.isPrimitive() && target.isPrimitive()) {
      return types.isSubtype(types.getPrimitiveType(source), types.getPrimitiveType(target));
    }
    return !to.getKind().isPrimitive() && types.isSubtype(boxed(from), to);
  }

  /** Whether a value of one type becomes the other only by widening a primitive. */
  public boolean widens(TypeMirror from, TypeMirror to) {
    TypeKind target = Primitives.kindOf(to);
    return target.isPrimitive() && target != Primitives.kindOf(from) && isAssignable(from, to);
  }

  public TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  public TypeMirror unboxed(TypeMirror type) {
    TypeKind kind = Primitives.kindOf(type);
    return kind.isPrimitive() ? types.getPrimitiveType(kind) : type;
  }

  /** A type that a type argument admits: the bound of a wildcard, else the argument itself. */
  public TypeMirror bound(TypeMirror argument) {
    if (argument.getKind() != TypeKind.WILDCARD) {
      return argument;
    }
    WildcardType wildcard = (WildcardType) argument;
    TypeMirror bound =
        wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound();
    return bound != null ? bound : object();
  }

  /** What goes into a list or an optional of this type. {@code Object} holds objects. */
  public TargetType element(TargetType container) {
    List<? extends TypeMirror> arguments = ((DeclaredType) container.type()).getTypeArguments();
    return new TargetType(
        arguments.isEmpty() ? object() : bound(arguments.get(0)), container.marks() >>> 1);
  }

  /** How text becomes a value of this type, if it can. */
  public Value.@Nullable Conversion conversion(TargetType target) {
    Value.Conversion conversion = target.conversion();
    return conversion == null && isAssignable(string(), target.type())
        ? Value.Conversion.STRING
        : conversion;
  }

  /** Whether text can become this type, by a conversion or by the type's own factory. */
  public boolean takesText(TargetType target) {
    return conversion(target) != null || TextFactory.of(target, this) != null;
  }

  /** A class or interface type and all its supertypes, the nearest first. */
  public List<TypeMirror> supertypes(TypeMirror type) {
    List<TypeMirror> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).getKind() == TypeKind.DECLARED) {
        all.addAll(types.directSupertypes(all.get(i)));
      }
    }
    return all;
  }

  /** The most telling type to which all these are assignable. */
  public TypeMirror common(List<TypeMirror> members) {
    List<TypeMirror> candidates = new ArrayList<>(members);
    if (!members.isEmpty()) {
      supertypes(boxed(members.get(0))).stream()
          .filter(t -> t.getKind() == TypeKind.DECLARED)
          .filter(t -> !VAGUE.contains(elementOf(t).getSimpleName().toString()))
          .forEach(candidates::add);
    }
    return candidates.stream()
        .filter(candidate -> members.stream().allMatch(type -> isAssignable(type, candidate)))
        .findFirst()
        .orElseGet(this::object);
  }

  public String erasedName(TypeMirror type) {
    TypeMirror erased = types.erasure(type);
    return erased.getKind() == TypeKind.DECLARED
        ? elementOf(erased).getQualifiedName().toString()
        : TypeName.get(erased).toString();
  }

  /** A type as users write it, without packages or outer classes, unless it would pass for ours. */
  public static String show(TypeMirror type) {
    if (isNamesakeOfOurs(type)) {
      return elementOf(type).getQualifiedName().toString();
    }
    return TypeName.get(type).toString().replaceAll("(\\p{javaJavaIdentifierPart}+\\.)+", "");
  }

  /** A wrong import gives one, such as {@code org.w3c.dom.Node}. */
  private static boolean isNamesakeOfOurs(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = elementOf(type);
    String name = element.getSimpleName().toString();
    return !element.getNestingKind().isNested()
        && Set.of("Node", "Span").contains(name)
        && !is(type, "dev.naur." + name);
  }

  /** The element, or one around it, that code in a package cannot see; null if there is none. */
  public @Nullable Element hiddenPart(Element element, PackageElement from) {
    boolean samePackage = elements.getPackageOf(element).equals(from);
    for (Element e = element;
        e != null && e.getKind() != ElementKind.PACKAGE;
        e = e.getEnclosingElement()) {
      Set<Modifier> modifiers = e.getModifiers();
      if (modifiers.contains(Modifier.PRIVATE)
          || !(samePackage || modifiers.contains(Modifier.PUBLIC))) {
        return e;
      }
    }
    return null;
  }

  /** Makes the grammar wait if a type in the signature of an element is not known yet. */
  public void requireResolved(Element element) {
    TypeMirror own =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    List<TypeMirror> used = new ArrayList<>(List.of(own));
    parametersOf(element).forEach(parameter -> used.add(parameter.asType()));
    if (element instanceof Parameterizable generic) {
      generic.getTypeParameters().forEach(parameter -> used.addAll(parameter.getBounds()));
    }

    for (int i = 0; i < used.size(); i++) {
      forEachClass(
          used.get(i),
          type -> {
            if (type.getKind() == TypeKind.ERROR) {
              throw new UnresolvedException("a type that " + element.getSimpleName() + " needs");
            }
            if (resolved.add(type.asElement())) {
              used.add(elementOf(type).getSuperclass());
              used.addAll(elementOf(type).getInterfaces());
            }
          });
    }
  }

  /** Visits each class or interface that a type names. */
  public static void forEachClass(@Nullable TypeMirror type, Consumer<DeclaredType> visitor) {
    if (type == null) {
      return;
    }
    switch (type.getKind()) {
      case DECLARED, ERROR -> {
        visitor.accept((DeclaredType) type);
        ((DeclaredType) type).getTypeArguments().forEach(t -> forEachClass(t, visitor));
      }
      case ARRAY -> forEachClass(((ArrayType) type).getComponentType(), visitor);
      case WILDCARD -> {
        forEachClass(((WildcardType) type).getExtendsBound(), visitor);
        forEachClass(((WildcardType) type).getSuperBound(), visitor);
      }
      default -> {}
    }
  }
}
