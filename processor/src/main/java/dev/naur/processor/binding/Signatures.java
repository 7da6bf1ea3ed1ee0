package dev.naur.processor.binding;

import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Words the errors about captures and parameters: both side by side, and a signature that fits. */
final class Signatures {
  private static final String NONE = "(none)";
  private static final int COLUMN_GAP = 3;

  private final Scope scope;

  Signatures(Scope scope) {
    this.scope = scope;
  }

  /** The error, if an action's parameters do not line up with the captures. */
  @Nullable Problem check(Slot slot, Member action) {
    Captures captures = slot.captures();
    List<Member.Parameter> taking =
        action.parameters().stream().filter(p -> !p.target().isSpan()).toList();
    if (captures.all().stream().anyMatch(Signatures::isInterleaved)) {
      return new Problem(
          Code.BINDING,
          "one label stands on both the items and the separators of a list\nGive them different labels.",
          slot.place());
    }
    return captures.isLabelled()
        ? checkLabels(slot, action, taking)
        : checkCount(slot, action, taking);
  }

  private @Nullable Problem checkLabels(Slot slot, Member action, List<Member.Parameter> taking) {
    for (Member.Parameter parameter : taking) {
      if (Calls.labelOf(slot.captures(), parameter.name()) < 0) {
        String message =
            "no label is called "
                + parameter.name()
                + ", like the parameter of "
                + action.name()
                + "\nWhere an alternative has labels, parameters take them by name.\n";
        return problem(Code.BINDING, slot, action, -1, message);
      }
    }
    return null;
  }

  private @Nullable Problem checkCount(Slot slot, Member action, List<Member.Parameter> taking) {
    Captures captures = slot.captures();
    int count = captures.all().size();
    if (taking.isEmpty() || taking.size() == count) {
      return null;
    }
    String advice;
    if (captures.isWholeToken()) {
      advice =
          "A token without labels has one capture, its whole text. Label its parts to take them.";
    } else if (taking.size() > count) {
      advice = "A bare literal is not captured. To take its text, put it in parentheses.";
    } else {
      advice = "To leave an item out, write _: before it, or label the items that you need.";
    }
    return problem(
        Code.BINDING,
        slot,
        action,
        -1,
        action.name()
            + " takes "
            + captures(taking.size())
            + ", but this alternative of <"
            + slot.rule()
            + "> has "
            + count
            + "\n"
            + advice
            + "\n");
  }

  private static boolean isInterleaved(Capture capture) {
    return (capture instanceof Capture.Several several && several.parts().isEmpty())
        || capture.children().stream().anyMatch(Signatures::isInterleaved);
  }

  private static String captures(int count) {
    return count + (count == 1 ? " capture" : " captures");
  }

  /** The error for a parameter whose capture cannot have its type. */
  Problem mismatch(Slot slot, Member action, int index, Target target, String detail) {
    Capture capture = Objects.requireNonNull(Calls.match(slot.captures(), action).get(index));
    return problem(
        Code.TYPE_MISMATCH,
        slot,
        action,
        index,
        "the parameter "
            + target
            + " "
            + action.parameters().get(index).name()
            + " of "
            + action.name()
            + " cannot take "
            + shown(slot.captures(), capture)
            + "\n"
            + (detail.isEmpty() ? why(capture, target) : detail));
  }

  /** A line on the usual reasons for which a capture does not fit, or nothing. */
  String why(Capture capture, Target target) {
    Capture bare = capture.bare();
    if (capture.isRepeated() && !target.isList()) {
      return "What may match several times is a List.\n";
    } else if (capture.isOptional() && !target.isOptional() && !target.isNullable()) {
      return "What may be absent is an Optional, or has a type marked @Nullable.\n";
    } else if (bare.expr() instanceof Expr.Ref ref && scope.kinds().typeOf(ref.name()) != null) {
      return "<"
          + ref.name()
          + "> has the type of its method everywhere: "
          + scope.kinds().typeOf(ref.name())
          + ".\n";
    } else if (scope.kinds().isText(capture)) {
      return "Text can be a String, char, int, long, double, boolean, BigInteger, BigDecimal or an"
          + " enum. For another type, give its rule an action, or put the rule on an entry of that"
          + " type.\n";
    }
    return "";
  }

  Problem unmetBound(Slot slot, Member action, TypeParameterElement variable) {
    return problem(
        Code.TYPE_MISMATCH,
        slot,
        action,
        -1,
        "no type within the bounds of "
            + variable.getSimpleName()
            + " fits this use of "
            + action.name()
            + "\n");
  }

  Problem severalCaptures(Slot slot, Target demand) {
    Captures captures = slot.captures();
    List<String> parameters = new ArrayList<>();
    Set<String> names = new HashSet<>();
    captures.all().forEach(capture -> parameters.add(suggested(captures, capture, null, names)));
    return new Problem(
        Code.BINDING,
        "this alternative of <"
            + slot.rule()
            + "> has "
            + captures.all().size()
            + " captures and no action, so it has no one value\n"
            + captures.all().stream()
                .map(c -> "  " + typed(captures, c) + "\n")
                .collect(Collectors.joining())
            + "Label only the one to pass on, or add an action such as static "
            + demand
            + " "
            + JavaNames.of(slot.rule())
            + "("
            + String.join(", ", parameters)
            + ")",
        slot.place());
  }

  /** A message followed by the table and the signature. Parameter {@code wrong} does not fit. */
  private Problem problem(Code code, Slot slot, Member action, int wrong, String message) {
    Captures captures = slot.captures();
    List<@Nullable Capture> matched = Calls.match(captures, action);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("captures", "parameters")));
    List<String> fitting = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Capture capture : captures.all()) {
      int index = matched.indexOf(capture);
      Member.Parameter parameter = index < 0 ? null : action.parameters().get(index);
      rows.add(List.of(typed(captures, capture), parameter == null ? NONE : parameter.toString()));
      if (parameter != null && index != wrong && fits(capture, parameter.target())) {
        names.add(parameter.name());
        fitting.add(parameter.toString());
      } else {
        fitting.add(suggested(captures, capture, parameter, names));
      }
    }
    for (int i = 0; i < matched.size(); i++) {
      Member.Parameter parameter = action.parameters().get(i);
      if (matched.get(i) == null) {
        rows.add(
            List.of(parameter.target().isSpan() ? "(the whole span)" : NONE, parameter.toString()));
        if (parameter.target().isSpan()) {
          fitting.add(parameter.toString());
        }
      }
    }
    String signature = action.name() + "(" + String.join(", ", fitting) + ")";
    return new Problem(code, message + table(rows) + "This would fit: " + signature, slot.place());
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

  private boolean fits(Capture capture, Target target) {
    Reads reads = new Reads(scope);
    return reads.read(capture, target) != null
        && reads.wants().stream()
            .allMatch(
                want ->
                    scope.naturals().results(want.rule()).stream()
                        .allMatch(type -> mayGive(type, want.target())));
  }

  private boolean mayGive(TypeMirror natural, Target target) {
    return scope.types().isAssignable(natural, target.type())
        || (JavaTypes.is(natural, "java.lang.String") && target.conversion() != null);
  }

  private String suggested(
      Captures captures, Capture capture, Member.@Nullable Parameter parameter, Set<String> taken) {
    List<Expr.Ref> refs = Captures.matchedRefs(leaf(capture).expr());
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

  private String typed(Captures captures, Capture capture) {

    return shown(captures, capture) + " is " + scope.naturals().shown(capture);
  }

  private static String shown(Captures captures, Capture capture) {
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
