package dev.naur.processor.binding;

import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the type arguments of a generic action: from the type asked for, else from its captures.
 */
final class TypeArguments {
  private final UnboundAlternative alternative;
  private final Member action;
  private final JavaTypes types;
  private final NaturalTypes naturals;
  private final Map<Element, TypeMirror> chosen = new HashMap<>();
  private boolean complete;

  TypeArguments(
      UnboundAlternative alternative, Member action, JavaTypes types, NaturalTypes naturals) {
    this.alternative = alternative;
    this.action = action;
    this.types = types;
    this.naturals = naturals;
  }

  /** Takes what it can from the type that the action's result must have. */
  TypeArguments toward(TargetType demand) {
    if (action.isGeneric()) {
      unify(action.result().type(), demand.type());
    }
    for (TypeParameterElement variable : action.typeParameters()) {
      if (!isWithinBounds(variable)) {
        chosen.remove(variable);
      }
    }
    return this;
  }

  TargetType result() {
    return apply(action.result());
  }

  /** A type in the action's signature, with the chosen arguments in place of its variables. */
  TargetType apply(TargetType declared) {
    if (!action.isGeneric()) {
      return declared;
    }
    completeChoice();
    return new TargetType(substitute(declared.type()), declared.marks());
  }

  List<TypeMirror> arguments() {
    completeChoice();
    return action.typeParameters().stream().map(variable -> substitute(variable.asType())).toList();
  }

  /** A type parameter for which nothing within its bounds was found, if there is one. */
  Optional<? extends TypeParameterElement> unmet() {
    completeChoice();
    return action.typeParameters().stream().filter(v -> !isWithinBounds(v)).findFirst();
  }

  private void completeChoice() {
    if (complete || !action.isGeneric()) {
      return;
    }
    complete = true;
    // A plain bound asks as little of the captures as can be asked, and so fits if anything does.
    for (TypeParameterElement variable : action.typeParameters()) {
      List<? extends TypeMirror> bounds = variable.getBounds();
      if (bounds.size() == 1
          && isPlain(bounds.get(0))
          && !JavaTypes.is(bounds.get(0), "java.lang.Object")) {
        chosen.putIfAbsent(variable, bounds.get(0));
      }
    }
    if (!chosen.keySet().containsAll(action.typeParameters())) {
      List<@Nullable Capture> captures = ActionCalls.match(alternative.captures(), action);
      for (int i = 0; i < captures.size(); i++) {
        Capture capture = captures.get(i);
        if (capture != null) {
          unify(action.parameters().get(i).target().type(), naturals.of(capture));
        }
      }
    }
    action.typeParameters().forEach(variable -> chosen.putIfAbsent(variable, types.object()));
  }

  private static boolean isPlain(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && JavaTypes.elementOf(type).getTypeParameters().isEmpty();
  }

  private boolean isWithinBounds(TypeParameterElement variable) {
    TypeMirror type = chosen.get(variable);
    return type == null
        || variable.getBounds().stream().allMatch(b -> types.isAssignable(type, substitute(b)));
  }

  private void unify(TypeMirror declared, TypeMirror actual) {
    if (declared.getKind() == TypeKind.TYPEVAR) {
      chosen.putIfAbsent(((TypeVariable) declared).asElement(), types.boxed(actual));
    } else if (declared.getKind() == TypeKind.ARRAY && actual.getKind() == TypeKind.ARRAY) {
      unify(((ArrayType) declared).getComponentType(), ((ArrayType) actual).getComponentType());
    } else if (declared.getKind() == TypeKind.DECLARED && actual.getKind() == TypeKind.DECLARED) {
      types.supertypes(declared).forEach(supertype -> unifyArguments(supertype, actual));
      types.supertypes(actual).forEach(supertype -> unifyArguments(declared, supertype));
    }
  }

  private void unifyArguments(TypeMirror declared, TypeMirror actual) {
    if (!JavaTypes.elementOf(declared).equals(JavaTypes.elementOf(actual))
        || !mentionsVariable(declared)) {
      return;
    }
    List<? extends TypeMirror> ours = ((DeclaredType) declared).getTypeArguments();
    List<? extends TypeMirror> theirs = ((DeclaredType) actual).getTypeArguments();
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      unify(types.bound(ours.get(i)), types.bound(theirs.get(i)));
    }
  }

  /** Whether a variable in a type is still open. */
  private boolean mentionsVariable(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> !chosen.containsKey(((TypeVariable) type).asElement());
      case ARRAY -> mentionsVariable(((ArrayType) type).getComponentType());
      case DECLARED ->
          ((DeclaredType) type)
              .getTypeArguments().stream().map(types::bound).anyMatch(this::mentionsVariable);
      default -> false;
    };
  }

  private TypeMirror substitute(TypeMirror type) {
    Types utils = types.utils();
    return switch (type.getKind()) {
      case TYPEVAR -> chosen.getOrDefault(((TypeVariable) type).asElement(), types.object());
      case ARRAY -> utils.getArrayType(substitute(((ArrayType) type).getComponentType()));
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield utils.getWildcardType(
            upper == null ? null : substitute(upper), lower == null ? null : substitute(lower));
      }
      case DECLARED -> {
        TypeMirror[] arguments =
            ((DeclaredType) type)
                .getTypeArguments().stream().map(this::substitute).toArray(TypeMirror[]::new);
        yield arguments.length == 0
            ? type
            : utils.getDeclaredType(JavaTypes.elementOf(type), arguments);
      }
      default -> type;
    };
  }
}
