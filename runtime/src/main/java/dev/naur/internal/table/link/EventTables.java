package dev.naur.internal.table.link;

import dev.naur.internal.table.model.Routine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the numbers in a program's events stand for. It holds nothing of a parser object, as all
 * instances of a grammar share it: an action is known by where it stands.
 */
public final class EventTables {
  /** A node: the number of its rule, and its index in {@link GraphFacts#all} of that. */
  public record Site(int rule, int index) {}

  /** A use of a rule that backtracking builds: a hand-written one, or a token that recalls. */
  public record CustomUse(int rule, boolean keepsValue) {}

  public final List<String> names = new ArrayList<>();
  public final List<Site> actions = new ArrayList<>();
  public final List<int[]> deferred = new ArrayList<>();

  /** The roots that build the captures of tokens. */
  public final List<Routine> tokens = new ArrayList<>();

  public final List<CustomUse> customs = new ArrayList<>();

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
