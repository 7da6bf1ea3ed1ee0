package dev.naur.processor;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.processor.source.GrammarInterface;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.PoetType;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a member that hides a type of the default package from the generated class, which
 * inherits it. In {@code interface G { int G = 1; }} the call {@code G.action()} would mean the
 * constant, and such a type has no longer name to be called by.
 */
final class HiddenTypes {
  private final Set<String> named = new HashSet<>();

  /** Those before a dot in an expression, where a constant of that name comes first. */
  private final Set<String> called = new HashSet<>();

  private HiddenTypes() {}

  static void check(GrammarInterface declared, Grammar bound, Collection<Value> standIns) {
    if (!declared.className().packageName().isEmpty()) {
      return;
    }
    HiddenTypes types = new HiddenTypes();
    collect(ClassName.get(declared.type()), types.named);
    for (Rule rule : bound.rules().values()) {
      types.read(rule.custom());
      rule.alternatives().stream().map(Alternative::value).forEach(types::read);
    }
    bound.entries().stream().map(Entry::value).forEach(types::read);
    standIns.forEach(types::read);
    for (Element member : declared.membersInScope()) {
      Set<String> needed = member instanceof TypeElement ? types.named : types.called;
      if (needed.contains(member.getSimpleName().toString())) {
        refuse(declared, member);
      }
    }
  }

  private void read(@Nullable Value whole) {
    if (whole == null) {
      return;
    }
    for (Value value : CaptureSites.all(whole)) {
      if (value.type() instanceof PoetType type) {
        collect(type.name(), named);
      }
      if (value instanceof Value.Invoke invoke) {
        TypeName owner = PoetType.nameOf(invoke.owner());
        switch (invoke.kind()) {
          case STATIC_METHOD, CONSTANT -> {
            collect(owner, named);
            collect(owner, called);
          }
          case CONSTRUCTOR, DEFAULT_METHOD -> {}
        }
      }
    }
  }

  /** Adds the top-level types of the default package that a type is spelled with. */
  private static void collect(TypeName type, Set<String> names) {
    if (type instanceof ClassName name && name.packageName().isEmpty()) {
      names.add(name.topLevelClassName().simpleName());
    } else if (type instanceof ParameterizedTypeName generic) {
      collect(generic.rawType(), names);
      generic.typeArguments().forEach(argument -> collect(argument, names));
    } else if (type instanceof ArrayTypeName array) {
      collect(array.componentType(), names);
    } else if (type instanceof WildcardTypeName wildcard) {
      wildcard.upperBounds().forEach(bound -> collect(bound, names));
      wildcard.lowerBounds().forEach(bound -> collect(bound, names));
    }
  }

  private static void refuse(GrammarInterface declared, Element member) {
    String message =
        "the generated parser cannot name the type "
            + member.getSimpleName()
            + ", because "
            + JavaTypes.ownerOf(member).getSimpleName()
            + "."
            + member.getSimpleName()
            + " hides it\nRename one of the two, or move the type out of the default package.";
    declared.context().report(ProblemCode.BAD_MEMBER, message, declared.place());
  }
}
