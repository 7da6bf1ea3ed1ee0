package dev.naur.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Helps generated code to make the arguments of actions. Every list is new and may be changed. */
public final class Values {
  private Values() {}

  /** A boxed number, or the number of a boxed char, so that it can be widened. */
  public static Number number(@Nullable Object value) {
    if (value instanceof Character c) {
      return (int) c;
    }
    return (Number) requireNonNull(value, "an action gave null where a number is needed");
  }

  /** Adds to a list, which is made now if it is null. */
  public static <T extends @Nullable Object> List<T> add(@Nullable List<T> list, T element) {
    List<T> made = list(list);
    made.add(element);
    return made;
  }

  /** Puts an element at the front of a list. */
  public static <T extends @Nullable Object> List<T> prepend(T element, List<T> list) {
    list.add(0, element);
    return list;
  }

  /** The list, or a new one if nothing was added. */
  public static <T extends @Nullable Object> List<T> list(@Nullable List<T> list) {
    return list != null ? list : new ArrayList<>();
  }

  /** A new list with the elements of all these lists, in order. */
  public static <T extends @Nullable Object> List<T> flatten(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    for (List<T> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  /** The cases of a literal's code points, from one string with a space between them. */
  public static String[] cases(String joined) {
    List<String> cases = new ArrayList<>();
    for (int start = 0; start < joined.length(); ) {
      // The first char may itself be a space.
      int space = joined.indexOf(' ', start + 1);
      int end = space < 0 ? joined.length() : space;
      cases.add(joined.substring(start, end));
      start = end + 1;
    }
    return cases.toArray(new String[0]);
  }

  /** Adds the second list to the first. */
  public static <T extends @Nullable Object> List<T> join(List<T> first, List<? extends T> second) {
    first.addAll(second);
    return first;
  }
}
