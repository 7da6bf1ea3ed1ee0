package dev.naur.examples.script;

import dev.naur.Span;
import dev.naur.examples.Mistake;
import dev.naur.examples.script.Script.Expr;
import dev.naur.examples.script.Script.Statement;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Script}. Its values are 64-bit integers, booleans, strings and functions. */
public final class Evaluator {
  private record Closure(Script.Fun fun, Scope scope) {
    @Override
    public String toString() {
      return "fun " + fun.name();
    }
  }

  private static final int MAX_CALLS = 500;

  private final Consumer<String> printer;
  private final Scope globals = new Scope(null);
  private int depth;

  public Evaluator(Consumer<String> printer) {
    this.printer = printer;
  }

  /**
   * Runs a program, whose variables stay for the next. What goes wrong is thrown as a {@link
   * Mistake}.
   */
  public void run(List<Statement> program) {
    for (Statement statement : program) {
      if (execute(statement, globals) != null) {
        return;
      }
    }
  }

  /** The variables and functions that programs have defined outside any block. */
  Set<String> names() {
    return globals.names();
  }

  /** Gives the value of the {@code return} that was reached, or null. */
  private @Nullable Object execute(Statement statement, Scope scope) {
    Object returned = null;
    if (statement instanceof Script.Block block) {
      Scope inner = new Scope(scope);
      for (int i = 0; returned == null && i < block.body().size(); i++) {
        returned = execute(block.body().get(i), inner);
      }
    } else if (statement instanceof Script.If choice) {
      returned =
          truth(value(choice.test(), scope), choice.span())
              ? execute(choice.then(), scope)
              : choice.otherwise().map(otherwise -> execute(otherwise, scope)).orElse(null);
    } else if (statement instanceof Script.While loop) {
      while (returned == null && truth(value(loop.test(), scope), loop.span())) {
        returned = execute(loop.body(), scope);
      }
    } else if (statement instanceof Script.Return exit) {
      returned = value(exit.value(), scope);
    } else if (statement instanceof Script.Let let) {
      scope.define(let.name(), value(let.value(), scope));
    } else if (statement instanceof Script.Fun fun) {
      scope.define(fun.name(), new Closure(fun, scope));
    } else if (statement instanceof Script.Assign assign) {
      scope.set(assign.name(), value(assign.value(), scope), assign.span());
    } else if (statement instanceof Script.Print print) {
      printer.accept(value(print.value(), scope).toString());
    } else {
      value(((Script.Run) statement).value(), scope);
    }
    return returned;
  }

  private Object value(Expr expr, Scope scope) {
    if (expr instanceof Script.Constant constant) {
      return constant.value();
    } else if (expr instanceof Script.Variable variable) {
      return scope.get(variable.name(), variable.span());
    } else if (expr instanceof Script.Template template) {
      StringBuilder text = new StringBuilder();
      template.parts().forEach(part -> text.append(value(part, scope)));
      return text.toString();
    } else if (expr instanceof Script.Unary unary) {
      Object operand = value(unary.operand(), scope);
      return unary.operator() == '!'
          ? !truth(operand, unary.span())
          : arithmetic(0, "-", number(operand, unary.span()), unary.span());
    } else if (expr instanceof Script.Binary binary) {
      return binary(binary, scope);
    }
    return call((Script.Call) expr, scope);
  }

  private Object binary(Script.Binary binary, Scope scope) {
    Span span = binary.span();
    Object left = value(binary.left(), scope);
    return switch (binary.operator()) {
      case "||" -> truth(left, span) || truth(value(binary.right(), scope), span);
      case "&&" -> truth(left, span) && truth(value(binary.right(), scope), span);
      case "==" -> left.equals(value(binary.right(), scope));
      case "!=" -> !left.equals(value(binary.right(), scope));
      default ->
          arithmetic(
              number(left, span),
              binary.operator(),
              number(value(binary.right(), scope), span),
              span);
    };
  }

  private static Object arithmetic(long left, String operator, long right, Span span) {
    try {
      return switch (operator) {
        case "<" -> left < right;
        case "<=" -> left <= right;
        case ">" -> left > right;
        case ">=" -> left >= right;
        case "+" -> Math.addExact(left, right);
        case "-" -> Math.subtractExact(left, right);
        case "*" -> Math.multiplyExact(left, right);
        case "/" -> right == -1 ? Math.negateExact(left) : left / right;
        default -> left % right;
      };
    } catch (ArithmeticException e) {
      throw new Mistake(
          span, right == 0 ? "division by zero" : "the result does not fit in 64 bits");
    }
  }

  /** A function that ends without a {@code return} gives false. */
  private Object call(Script.Call call, Scope scope) {
    Closure closure = as(Closure.class, "a function", value(call.function(), scope), call.span());
    List<String> parameters = closure.fun().parameters();
    if (parameters.size() != call.arguments().size()) {
      throw new Mistake(call.span(), closure + " takes (" + String.join(", ", parameters) + ")");
    }
    Scope inner = new Scope(closure.scope());
    for (int i = 0; i < parameters.size(); i++) {
      inner.define(parameters.get(i), value(call.arguments().get(i), scope));
    }
    if (depth == MAX_CALLS) {
      throw new Mistake(call.span(), "calls are nested more than " + MAX_CALLS + " deep");
    }
    depth++;
    try {
      Object returned = execute(closure.fun().body(), inner);
      return returned == null ? false : returned;
    } finally {
      depth--;
    }
  }

  private static boolean truth(Object value, Span span) {
    return as(Boolean.class, "true or false", value, span);
  }

  private static long number(Object value, Span span) {
    return as(Long.class, "a number", value, span);
  }

  private static <T> T as(Class<T> type, String wanted, Object value, Span span) {
    if (!type.isInstance(value)) {
      throw new Mistake(span, "expected " + wanted + " but got '" + value + "'");
    }
    return type.cast(value);
  }
}
