package dev.naur.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the numbers in a program's events stand for. It holds nothing of a parser object, as all
 * instances of a grammar share it: an action is known by where it stands.
 */
final class EventTables {
  /** An action: the number of its rule, and its index in {@link GraphFacts#all} of that. */
  record ActionSite(int rule, int index) {}

  /** A use of a hand-written rule. */
  record CustomUse(int rule, boolean keepsValue) {}

  final List<String> names = new ArrayList<>();
  final List<ActionSite> actions = new ArrayList<>();
  final List<int[]> deferred = new ArrayList<>();

  /** The roots that build the captures of tokens. */
  final List<Routine> tokens = new ArrayList<>();

  final List<CustomUse> customs = new ArrayList<>();

  private final Map<String, Integer> nameNumbers = new HashMap<>();

  int name(String name) {
    Integer number = nameNumbers.get(name);
    if (number == null) {
      number = add(names, name);
      nameNumbers.put(name, number);
    }
    return number;
  }

  /** Returns the index of the new element. */
  static <T> int add(List<T> list, T element) {
    list.add(element);
    return list.size() - 1;
  }
}
