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
  private final MismatchMessages signatures;

  ActionCalls(BindingScope scope) {
    this.scope = scope;
    this.signatures = new MismatchMessages(scope);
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

  Attempt attempt(UnboundAlternative slot, TargetType demand) {
    Attempt attempt =
        slot.action() == null ? pass(slot, demand) : call(slot, slot.action(), demand);
    // An undefined name may have been meant as a literal, so the count of captures is in doubt.
    boolean inDoubt =
        attempt.problem() != null
            && attempt.problem().code() == ProblemCode.BINDING
            && !slot.captures().isLabelled()
            && slot.captures().all().stream().anyMatch(scope.kinds()::isUnknown);
    return inDoubt
        ? new Attempt(ValueFactory.nullOf(demand.name()), attempt.type(), List.of(), null)
        : attempt;
  }

  private Attempt pass(UnboundAlternative slot, TargetType demand) {
    CaptureCoercion reads = new CaptureCoercion(scope);
    Capture passed = slot.passed();
    boolean wholeSpan =
        demand.isSpan()
            && !slot.captures().isLabelled()
            && (passed == null || reads.takesSpan(passed, demand));
    if (wholeSpan) {
      return new Attempt(ValueFactory.span(null), demand.type(), List.of(), null);
    }
    if (passed == null) {
      return new Attempt(null, demand.type(), List.of(), signatures.severalCaptures(slot, demand));
    }
    Value value = reads.read(passed, demand);
    return new Attempt(value, demand.type(), needs(reads, -1), null);
  }

  private Attempt call(UnboundAlternative slot, Member action, TargetType demand) {
    TypeArguments inference =
        new TypeArguments(slot, action, scope.types(), scope.naturals()).toward(demand);
    TargetType result = inference.result();
    Problem problem = signatures.check(slot, action);
    if (problem == null) {
      problem =
          inference
              .unmet()
              .map(variable -> signatures.unmetBound(slot, action, variable))
              .orElse(null);
    }
    List<@Nullable Capture> captures = match(slot.captures(), action);
    List<Value> arguments = new ArrayList<>();
    List<Need> needs = new ArrayList<>();
    for (int i = 0; i < captures.size() && problem == null; i++) {
      TargetType target = inference.apply(action.parameters().get(i).target());
      Capture capture = captures.get(i);
      CaptureCoercion reads = new CaptureCoercion(scope);
      Value value = capture == null ? ValueFactory.span(null) : reads.read(capture, target);
      if (value == null) {
        problem = signatures.mismatch(slot, action, i, target, "");
      } else {
        arguments.add(isOverloaded(action) ? ValueFactory.cast(value, target.name()) : value);
        needs.addAll(needs(reads, i));
      }
    }
    if (problem != null) {
      return new Attempt(null, result.type(), List.of(), problem);
    }
    List<TypeName> typeArguments = inference.arguments().stream().map(TypeName::get).toList();
    Value value = action.call(typeArguments, arguments, result.name());
    return new Attempt(value, result.type(), needs, null);
  }

  private static List<Need> needs(CaptureCoercion reads, int parameter) {
    return reads.wants().stream().map(want -> new Need(want, parameter)).toList();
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
