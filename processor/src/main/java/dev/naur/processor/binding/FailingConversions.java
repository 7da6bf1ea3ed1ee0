package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.internal.text.Conversions;
import dev.naur.processor.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Warns of a literal that can never become what takes it, such as {@code '<='} for a char. */
final class FailingConversions {
  private final Grammar grammar;
  private final JavaTypes types;
  private final List<Problem> problems = new ArrayList<>();

  private FailingConversions(Grammar grammar, JavaTypes types) {
    this.grammar = grammar;
    this.types = types;
  }

  static List<Problem> check(Grammar bound, JavaTypes types) {
    FailingConversions check = new FailingConversions(bound, types);
    for (Rule rule : bound.rules().values()) {
      rule.alternatives().forEach(each -> check.visit(each.value(), each.body()));
    }
    bound.entries().forEach(entry -> check.visit(entry.value(), entry.rule()));
    return check.problems;
  }

  private void visit(@Nullable Value value, Expr whole) {
    if (value instanceof Value.OfText text && text.conversion() != Value.Conversion.STRING) {
      check(text, Objects.requireNonNullElse(text.item(), whole));
    } else if (value != null) {
      CaptureSites.parts(value).forEach(part -> visit(part, whole));
    }
  }

  /** One warning for an item, as one remedy serves all its literals. */
  private void check(Value.OfText text, Expr item) {
    Set<String> entered = new HashSet<>();
    for (Expr expr : Exprs.all(item, each -> wholeTexts(each, entered))) {
      if (expr instanceof Expr.Literal literal && !converts(literal, text)) {
        String type = text.type().toString().replaceAll(".*\\.", "");
        String message =
            Printer.print(literal)
                + " is taken as "
                + type
                + ", which it can never become, so the parse would be rejected\n"
                + remedy(text);
        problems.add(new Problem(ProblemCode.CONVERSION, message, literal.place()));
        return;
      }
    }
  }

  /** The parts that, if they match, are all the text of the expression. */
  private List<Expr> wholeTexts(Expr expr, Set<String> entered) {
    if (expr instanceof Expr.Ref ref) {
      Rule rule = grammar.rules().get(ref.name());
      return rule != null && entered.add(ref.name())
          ? rule.alternatives().stream().map(Alternative::body).toList()
          : List.of();
    } else if (expr instanceof Expr.Sequence) {
      List<Expr> solid = expr.parts().stream().filter(part -> !Exprs.isNothing(part)).toList();
      return solid.size() == 1 ? solid : List.of();
    }
    boolean same =
        expr instanceof Expr.Choice
            || expr instanceof Expr.Option
            || expr instanceof Expr.Labelled
            || expr instanceof Expr.Skipping
            || expr instanceof Expr.Glued;
    return same ? expr.parts() : List.of();
  }

  private boolean converts(Expr.Literal literal, Value.OfText value) {
    boolean anyCase = literal.ignoreCase() || grammar.lexing().ignoreCase();
    String text = anyCase ? literal.text().toLowerCase(Locale.ROOT) : literal.text();
    char[] in = text.toCharArray();
    try {
      switch (value.conversion()) {
        case CHAR -> Conversions.toChar(in, 0, in.length);
        case BYTE -> Conversions.toByte(in, 0, in.length);
        case SHORT -> Conversions.toShort(in, 0, in.length);
        case FLOAT -> Conversions.toFloat(in, 0, in.length);
        case INT -> Conversions.toInt(in, 0, in.length);
        case LONG -> Conversions.toLong(in, 0, in.length);
        case DOUBLE -> Conversions.toDouble(in, 0, in.length);
        case BOOLEAN -> Conversions.toBoolean(in, 0, in.length);
        case BIG_INTEGER -> Conversions.toBigInteger(in, 0, in.length);
        case BIG_DECIMAL -> Conversions.toBigDecimal(in, 0, in.length);
        case ENUM -> {
          return constants(value).stream().anyMatch(literal.text()::equalsIgnoreCase);
        }
        case STRING -> {}
      }
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  private List<String> constants(Value.OfText value) {
    return JavaTypes.elementOf(types.named(value.type().toString())).getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> constant.getSimpleName().toString())
        .toList();
  }

  private static String remedy(Value.OfText value) {
    return value.conversion() == Value.Conversion.ENUM
        ? "Text becomes the constant of its name. Put a @Rule on each constant, or take a String."
        : "Take a String, or give this literal an action of its own.";
  }
}
