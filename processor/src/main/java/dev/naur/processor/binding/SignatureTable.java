package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaNames;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Shows captures and parameters side by side, with a signature that would fit. */
final class SignatureTable {
  private static final String NONE = "(none)";
  private static final int COLUMN_GAP = 3;

  private final BindingScope scope;

  SignatureTable(BindingScope scope) {
    this.scope = scope;
  }

  /** The table and the signature. Parameter {@code wrong} does not fit. */
  String of(CaptureList captures, Member action, int wrong) {
    List<@Nullable Capture> matched = ActionCalls.match(captures, action);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("captures", "parameters")));
    for (Capture capture : captures.all()) {
      int index = matched.indexOf(capture);
      Member.Parameter parameter = index < 0 ? null : action.parameters().get(index);
      rows.add(List.of(typed(captures, capture), parameter == null ? NONE : parameter.toString()));
    }
    for (int i = 0; i < matched.size(); i++) {
      Member.Parameter parameter = action.parameters().get(i);
      if (matched.get(i) == null) {
        rows.add(
            List.of(parameter.target().isSpan() ? "(the whole span)" : NONE, parameter.toString()));
      }
    }
    String signature =
        action.name() + "(" + String.join(", ", fitting(captures, action, matched, wrong)) + ")";
    return table(rows) + "This would fit: " + signature;
  }

  /** Parameters for these captures, with as many of the action's own as can be kept. */
  private List<String> fitting(
      CaptureList captures, Member action, List<@Nullable Capture> matched, int wrong) {
    List<Member.Parameter> parameters = action.parameters();
    IdentityHashMap<Capture, Member.Parameter> kept = new IdentityHashMap<>();
    List<Member.Parameter> spare = new ArrayList<>();
    List<String> spans = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Member.Parameter parameter = parameters.get(i);
      Capture capture = matched.get(i);
      if (capture != null && i != wrong && fits(capture, parameter.target())) {
        kept.put(capture, parameter);
      } else if (capture == null && parameter.target().isSpan()) {
        spans.add(parameter.toString());
      } else {
        spare.add(parameter);
      }
    }
    // Without labels, a parameter may only be in the wrong place.
    for (Capture capture : captures.isLabelled() ? List.<Capture>of() : captures.all()) {
      if (!kept.containsKey(capture)) {
        spare.stream()
            .filter(
                p -> parameters.indexOf(p) != matched.indexOf(capture) && fits(capture, p.target()))
            .findFirst()
            .ifPresent(parameter -> kept.put(capture, parameter));
        spare.removeAll(kept.values());
      }
    }
    Set<String> names = new HashSet<>();
    kept.values().forEach(parameter -> names.add(parameter.name()));
    List<String> fitting = new ArrayList<>();
    for (Capture capture : captures.all()) {
      int index = matched.indexOf(capture);
      Member.Parameter own =
          index >= 0 && spare.contains(parameters.get(index)) ? parameters.get(index) : null;
      Member.Parameter parameter = kept.get(capture);
      fitting.add(
          parameter != null ? parameter.toString() : suggested(captures, capture, own, names));
    }
    fitting.addAll(spans);
    return fitting;
  }

  private static String table(List<List<String>> rows) {
    int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0) + COLUMN_GAP;
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      out.append("  ").append(row.get(0)).append(" ".repeat(width - row.get(0).length()));
      out.append(row.get(1)).append('\n');
    }
    return out.toString();
  }

  private boolean fits(Capture capture, TargetType target) {
    CaptureCoercion coercion = new CaptureCoercion(scope);
    return coercion.read(capture, target) != null
        && coercion.wants().stream()
            .allMatch(
                want ->
                    scope.naturals().results(want.rule()).stream()
                        .allMatch(type -> mayGive(type, want.target())));
  }

  private boolean mayGive(TypeMirror natural, TargetType target) {
    return scope.types().isAssignable(natural, target.type())
        || (JavaTypes.is(natural, "java.lang.String") && target.conversion() != null);
  }

  String suggested(
      CaptureList captures,
      Capture capture,
      Member.@Nullable Parameter parameter,
      Set<String> taken) {
    List<Expr.Ref> refs = CaptureList.matchedRefs(leaf(capture).expr());
    String base = refs.isEmpty() ? "text" : JavaNames.of(refs.get(0).name());
    if (captures.isLabelled()) {
      base = JavaNames.camelCase(captures.labels().get(captures.all().indexOf(capture)));
    } else if (parameter != null) {
      base = parameter.name();
    }
    String name = base;
    for (int i = 2; !taken.add(name); i++) {
      name = base + i;
    }
    return JavaTypes.show(scope.naturals().of(capture)) + " " + name;
  }

  String typed(CaptureList captures, Capture capture) {
    return shown(captures, capture) + " is " + scope.naturals().shown(capture);
  }

  static String shown(CaptureList captures, Capture capture) {
    return captures.isLabelled()
        ? captures.labels().get(captures.all().indexOf(capture))
            + ":"
            + Printer.print(leaf(capture).expr())
        : Printer.print(leaf(capture).expr());
  }

  /** The captured item itself, without the group in which it shares a repetition or an option. */
  private static Capture leaf(Capture capture) {
    boolean whole =
        capture instanceof Capture.Named
            || (capture instanceof Capture.Many many && many.whole())
            || (capture instanceof Capture.OneOf oneOf && (oneOf.whole() || oneOf.complete()));
    return whole || capture.children().isEmpty() ? capture : leaf(capture.children().get(0));
  }
}
