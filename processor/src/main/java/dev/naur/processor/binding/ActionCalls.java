package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaNames;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Makes the value of one alternative: the call of its action, or what it passes on. */
final class ActionCalls {
  /**
   * A rule's value is needed as a type.
   *
   * @param parameter which parameter takes it, or -1 if it is passed on
   */
  record Need(CaptureCoercion.Want want, int parameter) {}

  /**
   * A try at an alternative's value.
   *
   * @param value null if it failed
   * @param problem why it failed, if that does not depend on the type asked for
   */
  record Attempt(
      @Nullable Value value, TypeMirror type, List<Need> needs, @Nullable Problem problem) {}

  private final BindingScope scope;
  private final MismatchMessages messages;

  ActionCalls(BindingScope scope) {
    this.scope = scope;
    this.messages = new MismatchMessages(scope);
  }

  /** The capture of each parameter: null for the span of the whole, or if there is none. */
  static List<@Nullable Capture> match(CaptureList captures, Member action) {
    List<@Nullable Capture> matched = new ArrayList<>();
    int next = 0;
    for (Member.Parameter parameter : action.parameters()) {
      int index;
      if (captures.isLabelled()) {
        index = labelOf(captures, parameter.name());
      } else {
        index = parameter.target().isSpan() ? -1 : next++;
      }
      matched.add(index >= 0 && index < captures.all().size() ? captures.all().get(index) : null);
    }
    return matched;
  }

  /** A label may hold a hyphen, which no Java name can. */
  static int labelOf(CaptureList captures, String parameter) {
    int exact = captures.labels().indexOf(parameter);
    return exact >= 0
        ? exact
        : captures.labels().stream().map(JavaNames::camelCase).toList().indexOf(parameter);
  }

  Attempt attempt(UnboundAlternative alternative, TargetType demand) {
    Attempt attempt =
        alternative.action() == null
            ? pass(alternative, demand)
            : call(alternative, alternative.action(), demand);
    // In let <name>, the undefined let may be meant as a literal, which would be no capture.
    boolean uncertain =
        attempt.problem() != null
            && attempt.problem().code() == ProblemCode.BINDING
            && !alternative.captures().isLabelled()
            && alternative.captures().all().stream().anyMatch(scope.kinds()::isUnknown);
    return uncertain
        ? new Attempt(ValueFactory.nullOf(demand.name()), attempt.type(), List.of(), null)
        : attempt;
  }

  private Attempt pass(UnboundAlternative alternative, TargetType demand) {
    CaptureCoercion coercion = new CaptureCoercion(scope);
    Capture passed = alternative.passed();
    boolean wholeSpan =
        demand.isSpan()
            && !alternative.captures().isLabelled()
            && (passed == null || coercion.takesSpan(passed, demand));
    if (wholeSpan) {
      return new Attempt(ValueFactory.span(null), demand.type(), List.of(), null);
    }
    if (passed == null) {
      return new Attempt(
          null, demand.type(), List.of(), messages.severalCaptures(alternative, demand));
    }
    Value value = coercion.read(passed, demand);
    return new Attempt(value, demand.type(), needs(coercion, -1), null);
  }

  private Attempt call(UnboundAlternative alternative, Member action, TargetType demand) {
    TypeArguments inferred =
        new TypeArguments(alternative, action, scope.types(), scope.naturals()).toward(demand);
    TargetType result = inferred.result();
    Problem problem = messages.check(alternative, action);
    if (problem == null) {
      problem =
          inferred
              .unmet()
              .map(variable -> messages.unmetBound(alternative, action, variable))
              .orElse(null);
    }
    List<@Nullable Capture> captures = match(alternative.captures(), action);
    List<Value> arguments = new ArrayList<>();
    List<Need> needs = new ArrayList<>();
    for (int i = 0; i < captures.size() && problem == null; i++) {
      TargetType target = inferred.apply(action.parameters().get(i).target());
      Capture capture = captures.get(i);
      CaptureCoercion coercion = new CaptureCoercion(scope);
      Value value;
      if (capture == null) {
        value = ValueFactory.span(null);
      } else if (alternative.captures().optional().contains(action.parameters().get(i).name())) {
        value = coercion.readAsBranch(capture, target);
      } else {
        value = coercion.read(capture, target);
      }
      if (value == null) {
        problem = messages.mismatch(alternative, action, i, target, "");
      } else {
        arguments.add(isOverloaded(action) ? ValueFactory.cast(value, target.name()) : value);
        needs.addAll(needs(coercion, i));
      }
    }
    if (problem != null) {
      return new Attempt(null, result.type(), List.of(), problem);
    }
    List<TypeName> typeArguments = inferred.arguments().stream().map(TypeName::get).toList();
    Value value = action.call(typeArguments, arguments, result.name());
    return new Attempt(value, result.type(), needs, null);
  }

  private static List<Need> needs(CaptureCoercion coercion, int parameter) {
    return coercion.wants().stream().map(want -> new Need(want, parameter)).toList();
  }

  /** An heir or a subclass may overload any default method. */
  private boolean isOverloaded(Member action) {
    Element element = action.element();
    if (element instanceof TypeElement) {
      return ElementFilter.constructorsIn(element.getEnclosedElements()).size() > 1;
    }
    return element.getModifiers().contains(Modifier.DEFAULT)
        || action.owner().getKind() != ElementKind.INTERFACE
        || scope.types().hasNamesake(element);
  }
}
