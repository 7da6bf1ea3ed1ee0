package dev.naur.internal.text;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What was worked out about a user's text, for as long as that very object lives and memory is not
 * short. A {@code WeakHashMap} would compare whole texts. It is safe to share.
 */
public final class WeakIdentityCache<V> {
  private final Map<Key, SoftReference<V>> values = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  /** An empty one. */
  public WeakIdentityCache() {}

  /** Returns what was put for this object, if it is still there. */
  public @Nullable V get(Object key) {
    SoftReference<V> value = values.get(new Key(key, null));
    return value == null ? null : value.get();
  }

  /** Takes a value that does not refer to its key. */
  public void put(Object key, V value) {
    for (Reference<?> gone; (gone = collected.poll()) != null; ) {
      values.remove((Key) gone);
    }
    values.put(new Key(key, collected), new SoftReference<>(value));
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object key, @Nullable ReferenceQueue<Object> queue) {
      super(key, queue);
      this.hash = System.identityHashCode(key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object own = get();
      return this == other || (own != null && other instanceof Key key && key.refersTo(own));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
