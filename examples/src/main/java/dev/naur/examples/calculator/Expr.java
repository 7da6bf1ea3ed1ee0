package dev.naur.examples.calculator;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** The tree that all three calculators build. */
public sealed interface Expr {
  double value();

  List<Expr> operands();

  record Num(double value) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of();
    }
  }

  record Negate(Expr operand) implements Expr {
    @Override
    public double value() {
      return -operand.value();
    }

    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  record Binary(Expr left, char operator, Expr right) implements Expr {
    @Override
    public double value() {
      return switch (operator) {
        case '+' -> left.value() + right.value();
        case '-' -> left.value() - right.value();
        case '*' -> left.value() * right.value();
        case '/' -> left.value() / right.value();
        default -> Math.pow(left.value(), right.value());
      };
    }

    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** The tree on one line, such as {@code Plus(Times(6,4),3)}. */
  default String term() {
    return operands().isEmpty()
        ? label()
        : operands().stream().map(Expr::term).collect(joining(",", label() + "(", ")"));
  }

  /** The tree with a node on each line. */
  default String draw() {
    StringBuilder out = new StringBuilder();
    draw("", out);
    return out.toString();
  }

  private void draw(String margin, StringBuilder out) {
    out.append(label()).append('\n');
    List<Expr> operands = operands();
    for (int i = 0; i < operands.size(); i++) {
      boolean last = i == operands.size() - 1;
      out.append(margin).append(last ? "\\- " : "+- ");
      operands.get(i).draw(margin + (last ? "   " : "|  "), out);
    }
  }

  private String label() {
    if (this instanceof Binary binary) {
      List<String> names = List.of("Plus", "Minus", "Times", "Divide", "Power");
      return names.get("+-*/^".indexOf(binary.operator()));
    }
    return this instanceof Negate ? "Negate" : format(value());
  }

  /** Writes 11 and not 11.0. */
  static String format(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
