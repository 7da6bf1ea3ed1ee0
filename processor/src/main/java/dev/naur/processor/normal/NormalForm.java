package dev.naur.processor.normal;

import java.util.Map;
import java.util.Objects;

/**
 * All that a grammar's entries reach.
 *
 * @param productions in a fixed order
 */
public record NormalForm(Map<Key, Production> productions) {
  public Production get(Key key) {
    return Objects.requireNonNull(productions.get(key), key::toString);
  }

  public boolean skips() {
    return productions.containsKey(Key.SKIP);
  }

  /** The production of the entry with this method name. */
  public static Key entry(String method) {
    return new Key(method, Key.Context.BARE, Key.Use.ENTRY, 0);
  }
}
