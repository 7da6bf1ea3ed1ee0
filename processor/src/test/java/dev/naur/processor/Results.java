package dev.naur.processor;

import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Span;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a generated parser, and writes its result so that the types of the values show. */
final class Results {
  private Results() {}

  static String of(ClassLoader loader, String className, String entry, String input)
      throws ReflectiveOperationException {
    Constructor<?> constructor = loader.loadClass(className).getConstructor();
    Method method = constructor.getDeclaringClass().getMethod(entry);
    constructor.setAccessible(true);
    method.setAccessible(true);
    ParseResult<?> result = ((Parser<?>) method.invoke(constructor.newInstance())).parse(input);
    return result instanceof ParseResult.Failure<?> failure
        ? failure.error().kind() + " at " + failure.error().offset()
        : show(result.orElseThrow());
  }

  private static String show(Object value) throws ReflectiveOperationException {
    if (value instanceof String) {
      return "\"" + value + "\"";
    } else if (value instanceof Character) {
      return "'" + value + "'";
    } else if (value instanceof Long) {
      return value + "L";
    } else if (value instanceof Span span) {
      return span.start() + ".." + span.end();
    } else if (value instanceof Node node) {
      return node.rule() + (node.children().isEmpty() ? "" : show(node.children()));
    } else if (value instanceof Optional<?> optional) {
      return "Optional" + show(optional.stream().toList());
    } else if (value instanceof List<?> list) {
      return "[" + showAll(list) + "]";
    } else if (value instanceof Record) {
      List<Object> components = new ArrayList<>();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        components.add(accessor.invoke(value));
      }
      return value.getClass().getSimpleName() + "(" + showAll(components) + ")";
    }
    return String.valueOf(value);
  }

  private static String showAll(List<?> values) throws ReflectiveOperationException {
    List<String> shown = new ArrayList<>();
    for (Object value : values) {
      shown.add(show(value));
    }
    return String.join(", ", shown);
  }
}
