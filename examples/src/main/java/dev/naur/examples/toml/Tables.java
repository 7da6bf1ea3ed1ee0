package dev.naur.examples.toml;

import dev.naur.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts lines together into tables, and refuses what is defined twice. */
final class Tables {
  /** How a table came to be, which decides what may add to it. */
  private enum Origin {
    /** On the way to a header's table, as {@code a} is by {@code [a.b]}. */
    IMPLIED,
    HEADER,
    DOTTED_KEY,
    ARRAY_HEADER
  }

  /** A table that lines may still add to. An inline table is not one: it is a finished value. */
  private static final class Open {
    final Map<String, Object> values = new LinkedHashMap<>();
    final Map<String, Open> children = new HashMap<>();
    Origin origin = Origin.IMPLIED;

    /** If this is the last of an array of tables, that array. */
    List<Object> array = List.of();
  }

  private final Open top = new Open();
  private Open current = top;

  final Map<String, Object> root = top.values;

  void add(Toml.Line line) {
    if (line instanceof Toml.Pair pair) {
      assign(pair.key(), pair.value());
    } else if (line instanceof Toml.Table table) {
      Toml.Key key = table.key();
      current = child(parent(key), key, last(key));
      require(current.origin == Origin.IMPLIED, key, last(key));
      current.origin = Origin.HEADER;
    } else if (line instanceof Toml.ArrayTable table) {
      append(table.key());
    }
  }

  private void assign(Toml.Key key, Object value) {
    Open table = current;
    for (int i = 0; i < last(key); i++) {
      table = child(table, key, i);
      require(table.origin == Origin.IMPLIED || table.origin == Origin.DOTTED_KEY, key, i);
      table.origin = Origin.DOTTED_KEY;
    }
    require(table.values.putIfAbsent(key.names().get(last(key)), value) == null, key, last(key));
  }

  private void append(Toml.Key key) {
    Open parent = parent(key);
    String name = key.names().get(last(key));
    current = new Open();
    current.origin = Origin.ARRAY_HEADER;
    Open before = parent.children.put(name, current);
    if (before != null && before.origin == Origin.ARRAY_HEADER) {
      current.array = before.array;
    } else {
      current.array = new ArrayList<>();
      require(parent.values.putIfAbsent(name, current.array) == null, key, last(key));
    }
    current.array.add(current.values);
  }

  /** The table in which a header's last name lies. */
  private Open parent(Toml.Key key) {
    Open table = top;
    for (int i = 0; i < last(key); i++) {
      table = child(table, key, i);
    }
    return table;
  }

  private static Open child(Open parent, Toml.Key key, int index) {
    String name = key.names().get(index);
    Open child = parent.children.get(name);
    if (child == null) {
      child = new Open();
      require(parent.values.putIfAbsent(name, child.values) == null, key, index);
      parent.children.put(name, child);
    }
    return child;
  }

  private static int last(Toml.Key key) {
    return key.names().size() - 1;
  }

  private static void require(boolean free, Toml.Key key, int index) {
    if (!free) {
      String name = String.join(".", key.names().subList(0, index + 1));
      throw new Rejection(key.span(), "'" + name + "' is already defined");
    }
  }
}
