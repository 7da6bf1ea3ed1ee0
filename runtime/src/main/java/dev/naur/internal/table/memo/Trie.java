package dev.naur.internal.table.memo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tables that parses read without a lock. Nodes are added under the workspace's lock,
 * and all that a reader needs of one is final. So a reader sees a whole node or none, and none only
 * makes it take the lock.
 */
public class Trie extends Key {
  private static final int BYTES = 64;

  /** What leads here from the node above. */
  private final @Nullable Key key;

  /** The first child, as most nodes have no other; and the others. */
  private @Nullable Trie first;

  private @Nullable Trie @Nullable [] children;
  private int count;

  /** A root, whose hash is given. */
  public Trie(int hash) {
    super(hash);
    this.key = null;
  }

  public Trie(Key key) {
    this.key = key;
  }

  public final @Nullable Trie get(Key wanted) {
    Trie only = first;
    if (only != null && only.key == wanted) {
      return only;
    }
    Trie[] all = children;
    if (all == null) {
      return null;
    }
    int mask = all.length - 1;
    for (int i = wanted.hash & mask; ; i = (i + 1) & mask) {
      Trie child = all[i];
      if (child == null || child.key == wanted) {
        return child;
      }
    }
  }

  /** Adds a child, unless another thread has. Returns the one that is there now. */
  public final Trie add(Trie child, Workspace workspace) {
    Trie known = get(requireNonNull(child.key));
    if (known != null) {
      return known;
    }
    workspace.hold(BYTES);
    if (first == null) {
      if (key == null) {
        workspace.emptyLater(this);
      }
      first = child;
      return child;
    }
    Trie[] all = children;
    if (all == null || 2 * (count + 1) > all.length) {
      Trie[] old = all;
      all = new Trie[old == null ? 2 : 2 * old.length];
      for (int i = 0; old != null && i < old.length; i++) {
        if (old[i] != null) {
          insert(all, old[i]);
        }
      }
    }
    insert(all, child);
    count++;
    children = all;
    return child;
  }

  /** Adds a leaf under all keys but the last, which is the leaf's own. */
  public final Trie add(List<? extends Key> keys, Trie leaf, Workspace workspace) {
    Trie node = this;
    for (int i = 0; i < keys.size() - 1; i++) {
      node = node.add(new Trie(keys.get(i)), workspace);
    }
    return node.add(leaf, workspace);
  }

  private static void insert(@Nullable Trie[] all, Trie child) {
    int i = requireNonNull(child.key).hash & (all.length - 1);
    while (all[i] != null) {
      i = (i + 1) & (all.length - 1);
    }
    all[i] = child;
  }

  /** Forgets all that was learnt about it. */
  protected void empty() {
    first = null;
    children = null;
    count = 0;
  }
}
