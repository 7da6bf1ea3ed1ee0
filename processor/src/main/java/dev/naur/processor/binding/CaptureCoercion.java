package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.Primitives;
import dev.naur.processor.types.TargetType;
import dev.naur.processor.types.TextFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a capture as a Java type. A rule with a value is taken to fit, and is noted as a want for
 * {@link TypeDemands} to check. Every method gives null where the capture cannot have that type.
 */
final class CaptureCoercion {
  /** A rule's value is needed as a type. */
  record Want(String rule, TargetType target) {}

  private final BindingScope scope;
  private final JavaTypes types;
  private final RuleKinds kinds;
  private final List<Want> wants = new ArrayList<>();

  CaptureCoercion(BindingScope scope) {
    this.scope = scope;
    this.types = scope.types();
    this.kinds = scope.kinds();
  }

  List<Want> wants() {
    return wants;
  }

  @Nullable Value read(Capture capture, TargetType target) {
    Value value;
    if (kinds.isUnknown(capture)) {
      value = ValueFactory.nullOf(target.name());
    } else if (Presence.isAskedOf(capture, target, scope)) {
      value = Presence.of(capture);
    } else if (capture instanceof Capture.Named named) {
      value = named(named, target);
    } else if (capture instanceof Capture.OneOf oneOf) {
      value = oneOf(oneOf, target);
    } else if (capture instanceof Capture.Many || capture instanceof Capture.Several) {
      value = repeated(capture, target);
    } else {
      value = single(capture, target);
    }
    return value == null ? null : ValueFactory.coerce(value, target.name());
  }

  /** Reads a capture that other alternatives lack, as if they were branches of one choice. */
  @Nullable Value readAsBranch(Capture capture, TargetType target) {
    if (AbsentCaptures.isAbsent(capture) || !(target.isOptional() || target.isList())) {
      return read(capture, target);
    }
    return target.isList() ? asList(capture, target) : asOptional(capture, target);
  }

  private @Nullable Value single(Capture capture, TargetType target) {
    Expr item = capture instanceof Capture.AllText ? null : capture.expr();
    if (takesSpan(capture, target)) {
      return ValueFactory.span(item);
    }
    return item instanceof Expr.Ref ref ? rule(ref, target) : text(item, target);
  }

  /** A span is that of the item, unless the item is a rule whose value is a span. */
  boolean takesSpan(Capture capture, TargetType target) {
    return target.isSpan()
        && (kinds.handedOn(capture).isEmpty()
            || !new TargetType(scope.naturals().of(capture)).isSpan());
  }

  @Nullable Value rule(Expr.Ref ref, TargetType target) {
    TargetType fixed = kinds.typeOf(ref.name());
    boolean isText = kinds.of(ref.name()) == RuleKinds.Kind.TEXT;
    if (fixed == null && isText) {
      return text(ref, target);
    }
    if (fixed != null && !types.isAssignable(fixed.type(), target.type())) {
      return null;
    }
    wants.add(new Want(ref.name(), target));
    if (fixed != null) {
      return isText ? text(ref, fixed) : ValueFactory.rule(ref, fixed.name());
    }
    boolean widen = Primitives.isBox(target.name()) && scope.widens().test(ref.name(), target);
    return ValueFactory.rule(ref, widen ? target.name().unbox() : target.name());
  }

  private @Nullable Value text(@Nullable Expr item, TargetType target) {
    Value.Conversion conversion = types.conversion(target);
    if (conversion != null) {
      return ValueFactory.text(item, conversion, target);
    }
    TextFactory factory = TextFactory.of(target, types);
    return factory == null
        ? null
        : factory.call(ValueFactory.text(item, Value.Conversion.STRING, target));
  }

  private @Nullable Value named(Capture.Named named, TargetType target) {
    Capture only = named.only();
    if (takesSpan(named, target)) {
      return ValueFactory.span(named.expr());
    }
    if (only == null) {
      return text(named.expr(), target);
    }
    boolean defers =
        named.selects()
            || ((only instanceof Capture.Item || only instanceof Capture.Named)
                && only.isOf(named.expr()));
    boolean wrapped =
        (only.isOptional() && (target.isNullable() || (target.isBoolean() && only.isFlag())))
            || (target.isObject() && (only.isOptional() || only.isRepeated()));
    return !defers && !wrapped && takesText(only, target)
        ? text(named.expr(), target)
        : read(only, target);
  }

  private boolean takesText(Capture capture, TargetType target) {
    return kinds.isText(capture) && types.takesText(target);
  }

  private @Nullable Value repeated(Capture capture, TargetType target) {
    if (target.isList() || (target.isObject() && !NaturalTypes.prefersText(capture))) {
      return elements(capture, types.element(target));
    }
    if (!(capture instanceof Capture.Many many) || !takesText(many, target)) {
      return null;
    }
    if (many.whole()) {
      return text(many.expr(), target);
    }
    Value pieces =
        target.conversion() == null ? elements(many, new TargetType(types.string())) : null;
    if (pieces == null) {
      return null;
    }
    TextFactory factory = TextFactory.of(target, types);
    Value joined = ValueFactory.joinedText(pieces);
    return factory == null ? joined : factory.call(joined);
  }

  private @Nullable Value oneOf(Capture.OneOf oneOf, TargetType target) {
    TypeName type = target.name();
    if ((oneOf.isRepeated() || AbsentCaptures.isAbsent(oneOf))
        && target.isList()
        && !(target.isNullable() && oneOf.isOptional())) {
      TypeName element = types.element(target).name();
      return branches(oneOf, inner -> asList(inner, target), ValueFactory.emptyList(element), type);
    }
    if (target.isBoolean() && oneOf.isFlag()) {
      Function<Capture, @Nullable Value> taken =
          inner -> inner.isFlag() ? read(inner, target) : ValueFactory.flag(true);
      return branches(oneOf, taken, ValueFactory.flag(false), type);
    }
    if (oneOf.complete() && !(target.isOptional() && oneOf.isOptional())) {
      return branches(oneOf, inner -> read(inner, target), null, type);
    }
    if (target.isNullable() && !target.isOptional()) {
      return branches(oneOf, inner -> read(inner, target), ValueFactory.nullOf(type), type);
    }
    if (target.isOptional() || (target.isObject() && !NaturalTypes.prefersText(oneOf))) {
      TargetType element = types.element(target);
      return branches(
          oneOf, inner -> asOptional(inner, target), ValueFactory.absent(element.name()), type);
    }
    if (!takesText(oneOf, target)) {
      return null;
    }
    if (oneOf.whole()) {
      return text(oneOf.expr(), target);
    }
    return oneOf.expr() instanceof Expr.Option
            && types.conversion(target) == Value.Conversion.STRING
        ? branches(oneOf, inner -> read(inner, target), ValueFactory.EMPTY_TEXT, type)
        : null;
  }

  private @Nullable Value asList(Capture inner, TargetType list) {
    return inner.isRepeated() || new TargetType(scope.naturals().of(inner)).isList()
        ? read(inner, list)
        : elements(inner, types.element(list));
  }

  /** Options in options are one optional, unless the type has a wrapper for each. */
  private @Nullable Value asOptional(Capture inner, TargetType optional) {
    TargetType element = types.element(optional);
    // x:(<a> | 'b') has a span on the input b too, where what it captures is absent.
    boolean isSpan =
        inner instanceof Capture.Named && takesSpan(inner, element) && !isOption(inner.expr());
    if (inner.isOptional() && !isSpan && !holdsAbsence(inner, element)) {
      return read(inner, optional);
    }
    Value value = read(inner, element);
    return value == null ? null : ValueFactory.present(value, element.name());
  }

  /** Whether it matches nothing beside one option. */
  private static boolean isOption(Expr item) {
    List<Expr> parts = new ArrayList<>(CaptureList.matchedParts(item));
    parts.removeIf(part -> Exprs.isNothing(part) || part instanceof Expr.Lookahead);
    return item instanceof Expr.Option
        || (parts.size() == 1 && !(item instanceof Expr.Choice) && isOption(parts.get(0)));
  }

  /** Whether a value of this type can say that a capture was not there. */
  private static boolean holdsAbsence(Capture capture, TargetType target) {
    return target.isOptional() || target.isNullable() || (target.isBoolean() && capture.isFlag());
  }

  private @Nullable Value branches(
      Capture.OneOf oneOf,
      Function<Capture, @Nullable Value> reader,
      @Nullable Value absent,
      TypeName type) {
    Value rest = oneOf.complete() || absent == null ? null : ValueFactory.coerce(absent, type);
    for (int i = oneOf.branches().size() - 1; i >= 0; i--) {
      Capture.Branch branch = oneOf.branches().get(i);
      Value taken = reader.apply(branch.inner());
      if (taken == null) {
        return null;
      }
      taken = ValueFactory.coerce(taken, type);
      rest = rest == null ? taken : ValueFactory.when(branch.expr(), taken, rest, type);
    }
    return rest;
  }

  /** A list with an element for each time that a capture matched. */
  private @Nullable Value elements(Capture capture, TargetType element) {
    TypeName name = element.name();
    if (capture instanceof Capture.Many many) {
      boolean spreads = spreads(many.inner(), element);
      Value each = spreads ? elements(many.inner(), element) : read(many.inner(), element);
      if (each == null) {
        return null;
      }
      return spreads
          ? ValueFactory.flattened(many.iteration(), each, name)
          : ValueFactory.each(many.iteration(), each, name);
    }
    if (capture instanceof Capture.Several several) {
      return joined(several, element);
    }
    if (isOneElement(capture, element)) {
      Value value = read(capture, element);
      return value == null ? null : ValueFactory.single(value, name);
    }
    if (capture instanceof Capture.OneOf oneOf) {
      Value none = ValueFactory.emptyList(name);
      return branches(oneOf, inner -> elements(inner, element), none, ValueFactory.listOf(name));
    }
    return elements(capture.children().get(0), element);
  }

  private @Nullable Value joined(Capture.Several several, TargetType element) {
    List<Value> lists = new ArrayList<>();
    for (Capture part : several.parts()) {
      Value list = elements(continuesRow(part, several) ? part.bare() : part, element);
      if (list == null) {
        return null;
      }
      lists.add(list);
    }
    return lists.isEmpty() ? null : ValueFactory.joined(lists, element.name());
  }

  /** Whether a part is like the second in {@code x:<a> x:<a>*}, and so gives more of the same. */
  private static boolean continuesRow(Capture part, Capture.Several several) {
    return part.bare() instanceof Capture.Many many
        && several.parts().stream()
            .anyMatch(
                other -> Printer.shape(other.expr()).equals(Printer.shape(many.inner().expr())));
  }

  /** Whether one use of a label is exactly one element of its list. */
  private boolean isOneElement(Capture capture, TargetType element) {
    if (!capture.isRepeated()) {
      return !capture.isOptional()
          || holdsAbsence(capture, element)
          || (capture instanceof Capture.Named && element.isSpan());
    }
    return capture instanceof Capture.Named
        && (element.isSpan()
            || element.isList()
            || (takesText(capture, element)
                && (!element.isObject() || NaturalTypes.prefersText(capture.bare()))));
  }

  /** Whether one iteration gives any number of elements, as the type has no wrapper for them. */
  private boolean spreads(Capture inner, TargetType element) {
    Capture bare = inner.bare();
    if (bare instanceof Capture.Several) {
      return !element.isList();
    }
    if (element.isObject()
        || holdsAbsence(inner, element)
        || (element.isSpan() && !bare.equals(inner))) {
      return false;
    }
    if (bare.isRepeated()) {
      return !element.isList() && !(takesText(bare, element) && isTextAsWhole(inner));
    }
    // An option keeps its place in the list: in (k:<a> v:<b>?)*, the lists k and v stay in step.
    return bare.isOptional()
        && bare.expr() instanceof Expr.Choice
        && !(takesText(bare, element) && isTextAsWhole(inner));
  }

  private static boolean isTextAsWhole(Capture capture) {
    return capture instanceof Capture.Named
        || capture.expr() instanceof Expr.Option
        || (capture instanceof Capture.Many many && many.whole())
        || (capture instanceof Capture.OneOf oneOf && oneOf.whole());
  }
}
