package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaNames;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Words the errors about captures that do not fit the parameters of their action. */
final class MismatchMessages {
  private final BindingScope scope;
  private final SignatureTable comparison;

  MismatchMessages(BindingScope scope) {
    this.scope = scope;
    this.comparison = new SignatureTable(scope);
  }

  /** The error, if an action's parameters do not line up with the captures. */
  @Nullable Problem check(UnboundAlternative alternative, Member action) {
    CaptureList captures = alternative.captures();
    List<Member.Parameter> taking =
        action.parameters().stream().filter(p -> !p.target().isSpan()).toList();
    if (captures.all().stream().anyMatch(MismatchMessages::isInterleaved)) {
      return new Problem(
          ProblemCode.BINDING,
          "one label stands on both the items and the separators of a list\nGive them different labels.",
          alternative.place());
    }
    return captures.isLabelled()
        ? checkLabels(alternative, action, taking)
        : checkCount(alternative, action, taking);
  }

  private @Nullable Problem checkLabels(
      UnboundAlternative alternative, Member action, List<Member.Parameter> taking) {
    for (Member.Parameter parameter : taking) {
      if (ActionCalls.labelOf(alternative.captures(), parameter.name()) < 0) {
        String message =
            "no label is called "
                + parameter.name()
                + ", like the parameter of "
                + action.name()
                + "\nWhere an alternative has labels, parameters take them by name."
                + RuleNames.nearest(parameter.name(), untakenLabels(alternative.captures(), action))
                    .map(label -> " Did you mean the label " + label + "?")
                    .orElse("")
                + "\n";
        return problem(ProblemCode.BINDING, alternative, action, -1, message);
      }
    }
    return null;
  }

  private static List<String> untakenLabels(CaptureList captures, Member action) {
    List<String> labels = new ArrayList<>(captures.labels());
    labels.removeIf(
        label ->
            action.parameters().stream()
                .anyMatch(p -> p.name().equals(JavaNames.camelCase(label))));
    return labels;
  }

  private @Nullable Problem checkCount(
      UnboundAlternative alternative, Member action, List<Member.Parameter> taking) {
    CaptureList captures = alternative.captures();
    int count = captures.all().size();
    if (taking.isEmpty() || taking.size() == count) {
      return null;
    }
    return problem(
        ProblemCode.BINDING,
        alternative,
        action,
        -1,
        action.name()
            + " takes "
            + captures(taking.size())
            + ", but this alternative of <"
            + alternative.rule()
            + "> has "
            + count
            + "\n"
            + countAdvice(alternative, taking)
            + "\n");
  }

  private static String countAdvice(UnboundAlternative alternative, List<Member.Parameter> taking) {
    List<Capture> captures = alternative.captures().all();
    String text = alternative.place().source().text();
    for (Member.Parameter parameter : taking) {
      if (Pattern.compile("(?<![^\\s(])" + Pattern.quote(parameter.name()) + "=")
          .matcher(text)
          .find()) {
        return "%s= begins a new rule. A label is written %<s:".formatted(parameter.name());
      }
    }
    if (alternative.captures().isWholeToken()) {
      return "A token without labels has one capture, its whole text. Label its parts to take them.";
    } else if (taking.size() < captures.size()) {
      return beginsList(captures)
          ? "For one list, write item ++ separator, or give both items the same label."
          : "To leave an item out, write _: before it, or label the items that you need.";
    } else if (alternative.body() instanceof Expr.Ref ref) {
      return "A rule is one capture. To take its parts, write @Action(\"<" + ref.name() + ">\").";
    }
    return Exprs.all(alternative.body()).stream().anyMatch(e -> e instanceof Expr.Literal)
        ? "A bare literal is not captured. To take its text, put it in parentheses."
        : "Each parameter takes one capture, in order.";
  }

  /** Whether a capture is followed by a repetition of the same, as in {@code a (',' a)*}. */
  private static boolean beginsList(List<Capture> captures) {
    for (int i = 1; i < captures.size(); i++) {
      if (captures.get(i) instanceof Capture.Many many
          && Printer.shape(many.inner().expr()).equals(Printer.shape(captures.get(i - 1).expr()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInterleaved(Capture capture) {
    return (capture instanceof Capture.Several several && several.parts().isEmpty())
        || capture.children().stream().anyMatch(MismatchMessages::isInterleaved);
  }

  private static String captures(int count) {
    return count + (count == 1 ? " capture" : " captures");
  }

  /** The error for a parameter whose capture cannot have its type. */
  Problem mismatch(
      UnboundAlternative alternative, Member action, int index, TargetType target, String detail) {
    Capture capture =
        Objects.requireNonNull(ActionCalls.match(alternative.captures(), action).get(index));
    return problem(
        ProblemCode.TYPE_MISMATCH,
        alternative,
        action,
        index,
        "the parameter "
            + target
            + " "
            + action.parameters().get(index).name()
            + " of "
            + action.name()
            + " cannot take "
            + SignatureTable.shown(alternative.captures(), capture)
            + "\n"
            + (detail.isEmpty() ? why(capture, target) : detail));
  }

  /** A line on the usual reasons for which a capture does not fit, or nothing. */
  String why(Capture capture, TargetType target) {
    Capture bare = capture.bare();
    // Text needs no wrapper, so what is wrong with a float is not that it lacks one.
    boolean oneText = scope.kinds().isText(capture) && isStrangeScalar(target);
    if (target.isNode()) {
      return "Only an entry gives a Node, as a tree is built without running any action.\n";
    } else if (capture.isRepeated() && !target.isList() && !oneText) {
      return "What may match several times is a List.\n";
    } else if (capture.isOptional() && !target.isOptional() && !target.isNullable() && !oneText) {
      return "What may be absent is an Optional, or has a type marked @Nullable"
          + (target.type().getKind().isPrimitive() ? " that is not primitive.\n" : ".\n");
    } else if (bare.expr() instanceof Expr.Ref ref && scope.kinds().typeOf(ref.name()) != null) {
      return "<"
          + ref.name()
          + "> has the type of its method everywhere: "
          + scope.kinds().typeOf(ref.name())
          + ".\n";
    } else if (scope.kinds().isText(capture)) {
      return "Text can be a String, a primitive, a BigInteger, a BigDecimal, an enum, or a type with"
          + " a public static parse(CharSequence) or fromString(String). For another type, give its"
          + " rule an action.\n";
    }
    return "";
  }

  /**
   * Whether no text converts to it, and it is no container that a List or Optional could replace.
   */
  private boolean isStrangeScalar(TargetType target) {
    TypeMirror type = target.type();
    return !scope.types().takesText(target)
        && (type.getKind().isPrimitive()
            || (type instanceof DeclaredType declared && declared.getTypeArguments().isEmpty()));
  }

  Problem unmetBound(UnboundAlternative alternative, Member action, TypeParameterElement variable) {
    return problem(
        ProblemCode.TYPE_MISMATCH,
        alternative,
        action,
        -1,
        "no type within the bounds of "
            + variable.getSimpleName()
            + " fits this use of "
            + action.name()
            + "\n");
  }

  Problem severalCaptures(UnboundAlternative alternative, TargetType demand) {
    CaptureList captures = alternative.captures();
    List<String> parameters = new ArrayList<>();
    Set<String> names = new HashSet<>();
    captures
        .all()
        .forEach(capture -> parameters.add(comparison.suggested(captures, capture, null, names)));
    return new Problem(
        ProblemCode.BINDING,
        "this alternative of <"
            + alternative.rule()
            + "> has "
            + captures.all().size()
            + " captures and no action, so it has no one value\n"
            + captures.all().stream()
                .map(c -> "  " + comparison.typed(captures, c) + "\n")
                .collect(Collectors.joining())
            + "Label only the one to pass on, or add an action such as static "
            + demand
            + " "
            + JavaNames.of(alternative.rule())
            + "("
            + String.join(", ", parameters)
            + ")",
        alternative.place());
  }

  private Problem problem(
      ProblemCode code, UnboundAlternative alternative, Member action, int wrong, String message) {
    return new Problem(
        code, message + comparison.of(alternative.captures(), action, wrong), alternative.place());
  }
}
