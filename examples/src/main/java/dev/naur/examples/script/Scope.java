package dev.naur.examples.script;

import dev.naur.Span;
import dev.naur.examples.Mistake;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one block or call, and the scope around it. */
final class Scope {
  private final Map<String, Object> variables = new HashMap<>();
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  void define(String name, Object value) {
    variables.put(name, value);
  }

  Set<String> names() {
    return Set.copyOf(variables.keySet());
  }

  Object get(String name, Span use) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Object value = scope.variables.get(name);
      if (value != null) {
        return value;
      }
    }
    throw undefined(name, use);
  }

  void set(String name, Object value, Span use) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.variables.replace(name, value) != null) {
        return;
      }
    }
    throw undefined(name, use);
  }

  private static Mistake undefined(String name, Span use) {
    return new Mistake(use, "undefined variable '" + name + "'");
  }
}
