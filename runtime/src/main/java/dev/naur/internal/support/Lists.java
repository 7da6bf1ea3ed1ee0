package dev.naur.internal.support;

import java.util.ArrayList;
import java.util.List;

/** Lists of captured values. */
public final class Lists {
  private Lists() {}

  /** A new list with the elements of all these lists, in order. */
  public static <T> List<T> flatten(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    for (List<T> list : lists) {
      all.addAll(list);
    }
    return all;
  }
}
