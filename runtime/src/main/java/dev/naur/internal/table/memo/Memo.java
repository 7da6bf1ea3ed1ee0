package dev.naur.internal.table.memo;

import org.jspecify.annotations.Nullable;

/** The results of a function of up to three keys. It is used only under the workspace's lock. */
public final class Memo<V> {
  /** What an entry takes, at the usual load. */
  public static final int BYTES = 48;

  private static final int WIDTH = 4;
  private static final int FIRST_CAPACITY = 8;

  private @Nullable Object[] slots = new Object[FIRST_CAPACITY * WIDTH];
  private int size;

  @SuppressWarnings("unchecked") // Only put stores there.
  public @Nullable V get(Key a, Key b, Key c) {
    return (V) slots[find(slots, a, b, c) + 3];
  }

  /** Stores a result. Returns whether there was none. */
  public boolean put(Key a, Key b, Key c, V value) {
    if (2 * WIDTH * (size + 1) > slots.length) {
      grow();
    }
    int at = find(slots, a, b, c);
    boolean isNew = slots[at] == null;
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = c;
    slots[at + 3] = value;
    size += isNew ? 1 : 0;
    return isNew;
  }

  void clear() {
    slots = new Object[FIRST_CAPACITY * WIDTH];
    size = 0;
  }

  private void grow() {
    Object[] old = slots;
    Object[] larger = new Object[2 * old.length];
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at] != null) {
        int to = find(larger, (Key) old[at], (Key) old[at + 1], (Key) old[at + 2]);
        System.arraycopy(old, at, larger, to, WIDTH);
      }
    }
    slots = larger;
  }

  private static int find(@Nullable Object[] slots, Key a, Key b, Key c) {
    int hash = Key.mix(Key.mix(a.hash, b.hash), c.hash);
    int mask = slots.length - 1;
    int at = (hash ^ (hash >>> 15)) * WIDTH & mask;
    while (slots[at] != null && (slots[at] != a || slots[at + 1] != b || slots[at + 2] != c)) {
      at = (at + WIDTH) & mask;
    }
    return at;
  }
}
