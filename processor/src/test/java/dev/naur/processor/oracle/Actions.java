package dev.naur.processor.oracle;

import dev.naur.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The actions of generated grammars. Values are mutable, so that sharing one shows. */
public final class Actions {
  private Actions() {}

  /** Writes down what it was given. */
  public static StringBuilder show(String name, Object... captures) {
    return new StringBuilder(name + render(Arrays.asList(captures)));
  }

  /** Like {@link #show}, but changes every list and value that it was given. */
  public static StringBuilder spoil(String name, Object... captures) {
    StringBuilder shown = show(name, captures);
    Arrays.stream(captures).forEach(Actions::overwrite);
    return shown;
  }

  /** Like {@link #spoil}, but throws for some captures. */
  public static StringBuilder risk(String name, Object... captures) {
    StringBuilder shown = spoil(name, captures);
    if (isRefused(shown.toString())) {
      throw new IllegalStateException(shown.toString());
    }
    return shown;
  }

  static boolean isRefused(String shown) {
    return Math.floorMod(shown.hashCode(), 5) == 0;
  }

  /** Passes on the text of a token, or of a part of one. Recovery must not have made it up. */
  public static Object real(Object text, Span around) {
    if (text instanceof List<?> list) {
      list.forEach(item -> real(item, around));
    } else if (text instanceof Optional<?> optional) {
      optional.ifPresent(present -> real(present, around));
    } else if (!around.text().contains((String) text)) {
      throw new AssertionError("an action saw '" + text + "' in '" + around.text() + "'");
    }
    return text;
  }

  private static String render(Object value) {
    if (value == null) {
      throw new AssertionError("an action saw null");
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Actions::render).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Optional<?> optional) {
      return optional.map(present -> "?" + render(present)).orElse("none");
    } else if (value instanceof Span span) {
      return span.start() + ".." + span.end();
    }
    return value instanceof String ? "'" + value + "'" : String.valueOf(value);
  }

  private static void overwrite(Object value) {
    if (value instanceof List<?> list) {
      list.forEach(Actions::overwrite);
      list.clear();
      list.add(null);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(Actions::overwrite);
    } else if (value instanceof StringBuilder text) {
      text.append("SPOILT");
    }
  }
}
