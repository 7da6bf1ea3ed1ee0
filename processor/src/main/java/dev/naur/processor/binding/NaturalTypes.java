package dev.naur.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;

/** The type that a capture has where nothing asks for one: for messages and generic actions. */
final class NaturalTypes {
  private final RuleKinds kinds;
  private final JavaTypes types;
  private final Map<String, List<TypeMirror>> results = new HashMap<>();

  NaturalTypes(RuleKinds kinds, JavaTypes types) {
    this.kinds = kinds;
    this.types = types;
  }

  /**
   * Whether a repetition or an option is text rather than a list or an optional, if both would do.
   */
  static boolean prefersText(Capture capture) {
    Expr e = capture.expr();
    return !(e instanceof Expr.Separated)
        && CaptureList.matchedRefs(e).isEmpty()
        && (capture instanceof Capture.Many many
            ? many.whole()
            : capture instanceof Capture.OneOf oneOf && oneOf.whole());
  }

  TypeMirror of(Capture named) {
    Capture capture = named.bare();
    if (capture instanceof Capture.Item && capture.expr() instanceof Expr.Ref ref) {
      return types.common(results(ref.name()));
    } else if (prefersText(capture)
        || capture instanceof Capture.Named
        || capture.children().isEmpty()) {
      return types.string();
    } else if (capture instanceof Capture.Many many) {
      return wrap("java.util.List", of(many.inner()));
    } else if (capture.isRepeated()) {
      return wrap("java.util.List", types.common(leaves(capture).map(this::of).toList()));
    } else if (capture.isOptional()) {
      return wrap("java.util.Optional", types.common(leaves(capture).map(this::of).toList()));
    }
    return types.common(capture.children().stream().map(this::of).toList());
  }

  /** How messages call it. Text is not called a string, since it converts to much else. */
  String shown(Capture capture) {
    TypeMirror type = of(capture);
    return kinds.isText(capture) && JavaTypes.is(type, "java.lang.String")
        ? "text"
        : JavaTypes.show(type);
  }

  private static Stream<Capture> leaves(Capture named) {
    Capture capture = named.bare();
    return capture instanceof Capture.Named || capture.children().isEmpty() || prefersText(capture)
        ? Stream.of(capture)
        : capture.children().stream().flatMap(NaturalTypes::leaves);
  }

  private TypeMirror wrap(String container, TypeMirror element) {
    return types.named(container, types.boxed(element));
  }

  /** The types of the values that a rule gives, each once. */
  List<TypeMirror> results(String start) {
    List<TypeMirror> known = results.putIfAbsent(start, List.of());
    if (known != null) {
      return known;
    }
    List<TypeMirror> all = collect(start, true);
    results.put(start, all);
    return all;
  }

  /** What the alternatives of a rule give, whatever the type of its entry. */
  List<TypeMirror> ofAlternatives(String rule) {
    return collect(rule, false);
  }

  private List<TypeMirror> collect(String start, boolean trustEntry) {
    Map<String, TypeMirror> found = new LinkedHashMap<>();
    Consumer<TypeMirror> add = type -> found.putIfAbsent(TypeName.get(type).toString(), type);
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      String rule = pending.remove();
      TargetType fixed = kinds.typeOf(rule);
      if (fixed != null && (trustEntry || !rule.equals(start))) {
        add.accept(fixed.type());
      } else if (kinds.of(rule) == RuleKinds.Kind.TEXT) {
        add.accept(types.string());
      } else {
        for (UnboundAlternative alternative : kinds.alternatives(rule)) {
          Capture passed = alternative.passed();
          if (alternative.action() != null) {
            if (alternative.action().role() == MemberHandle.Role.ACTION) {
              add.accept(
                  new TypeArguments(alternative, alternative.action(), types, this)
                      .result()
                      .type());
            }
          } else if (!kinds.handedOn(passed).isEmpty()) {
            kinds.handedOn(passed).stream().filter(seen::add).forEach(pending::add);
          } else if (passed != null) {
            add.accept(of(passed));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }
}
