package dev.naur.examples;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints maps, lists and strings as JSON does, and records with their components' names. */
final class Pretty {
  private static final int WIDTH = 72;
  private static final int MAX_INDENT = 40;

  private record Part(String label, @Nullable Object value) {}

  private final StringBuilder out = new StringBuilder();

  private Pretty() {}

  static String of(@Nullable Object value) {
    Pretty pretty = new Pretty();
    pretty.write(value, 0);
    return pretty.out.toString();
  }

  private void write(@Nullable Object value, int depth) {
    List<Part> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> parts.add(new Part(of(key) + ": ", item)));
      group("{", parts, "}", depth);
    } else if (value instanceof List<?> list) {
      list.forEach(item -> parts.add(new Part("", item)));
      group("[", parts, "]", depth);
    } else if (value instanceof Record node) {
      for (RecordComponent component : node.getClass().getRecordComponents()) {
        Object item = read(node, component);
        if (!Optional.empty().equals(item) && !List.of().equals(item)) {
          parts.add(new Part(component.getName() + ": ", item));
        }
      }
      group(node.getClass().getSimpleName() + "(", parts, ")", depth);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), depth);
    } else if (value instanceof String text) {
      out.append('"');
      text.codePoints().forEach(this::escape);
      out.append('"');
    } else {
      out.append(value);
    }
  }

  private static Object read(Record node, RecordComponent component) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(node.getClass() + " is not public", e);
    }
  }

  /** Writes a part on each line, and joins the lines again if they fit on one. */
  private void group(String open, List<Part> parts, String close, int depth) {
    int start = out.length();
    String margin = "\n" + "  ".repeat(Math.min(depth, MAX_INDENT));
    out.append(open);
    for (int i = 0; i < parts.size(); i++) {
      out.append(i == 0 ? "" : ",").append(margin).append("  ").append(parts.get(i).label());
      write(parts.get(i).value(), depth + 1);
    }
    out.append(margin).append(close);
    if (out.length() - start <= WIDTH + (parts.size() + 1L) * (margin.length() + 2)) {
      String line = out.substring(start).replace(",\n", ", \n").replaceAll("\n *", "");
      if (line.length() <= WIDTH) {
        out.replace(start, out.length(), line);
      }
    }
  }

  private void escape(int c) {
    int known = "\"\\\n\r\t".indexOf(c);
    if (known >= 0) {
      out.append('\\').append("\"\\nrt".charAt(known));
    } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
      out.append(String.format("\\u%04x", c));
    } else {
      out.appendCodePoint(c);
    }
  }
}
