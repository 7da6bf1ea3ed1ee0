package dev.naur.internal.table.memo;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Probe;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the tables of one grammar are worked out: one lock, and one bound on memory.
 *
 * <p>Past the bound, all that was learnt is forgotten. What a running parse holds stays valid, as
 * equal things are one object only for speed. The exception is a place, so places and what they
 * refer to are <em>kept</em>. If too much is kept, the workspace is retired for a new one.
 */
public final class Workspace {
  private static final long MAX_BYTES = 64 << 20;
  private static final int PARTS_OF_THE_HEAP = 8;

  /** How deep a computation may recurse. It has to fit on a stack of 256 KB, in the interpreter. */
  private static final int MAX_DEPTH = 80;

  private final long bound =
      Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / PARTS_OF_THE_HEAP);
  private final List<Runnable> emptiers = new ArrayList<>();
  private List<Trie> roots = new ArrayList<>();
  private long held;
  private long kept;
  private volatile boolean retired;
  private @Nullable Budget budget;
  private int depth;

  /** Asks for a part of a computation to be done first, on an empty stack. */
  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Runnable part;

    TooDeep(Runnable part) {
      super(null, null, false, false);
      this.part = part;
    }
  }

  /** Runs a task under the lock. It may be begun again, so all its steps must be memoised. */
  public synchronized <T> T solve(Budget payer, Supplier<T> task) {
    if (held + kept > bound || (Probe.tableBytes() > 0 && held > Probe.tableBytes())) {
      empty();
    }
    budget = payer;
    ArrayDeque<Runnable> parts = null;
    try {
      while (true) {
        depth = 0;
        try {
          if (parts == null || parts.isEmpty()) {
            return task.get();
          }
          parts.element().run();
          parts.pop();
        } catch (TooDeep e) {
          parts = parts == null ? new ArrayDeque<>() : parts;
          parts.push(e.part);
          spend(MAX_DEPTH);
        }
      }
    } finally {
      budget = null;
    }
  }

  /** Begins a level of recursion. If it returns false, the caller must throw {@link #first}. */
  public boolean descend() {
    return ++depth <= MAX_DEPTH;
  }

  public void ascend() {
    depth--;
  }

  /** Has a part done first, which must leave its result in a memo. */
  public RuntimeException first(Runnable part) {
    return new TooDeep(part);
  }

  /** Counts work that leaves nothing behind. */
  public void spend(int units) {
    requireNonNull(budget).spend(units);
  }

  /** Counts memory that is given back when the tables are emptied. */
  public void hold(int bytes) {
    held += bytes;
    if (held > 2 * bound) {
      empty();
      throw new HandOver("one step needs more memory than the tables have");
    }
    spend(1 + bytes / 128);
  }

  /** Counts memory that is never given back. */
  public void keep(int bytes) {
    kept += bytes;
    if (kept > bound / 2) {
      retired = true;
      throw new HandOver("the tables are full");
    }
  }

  public boolean isRetired() {
    return retired;
  }

  /** A memo that is emptied with the tables. */
  public <V> Memo<V> newMemo() {
    Memo<V> memo = new Memo<>();
    whenEmptied(memo::clear);
    return memo;
  }

  /** The same for a map. */
  public <K, V> Map<K, V> newMap() {
    Map<K, V> map = new HashMap<>();
    whenEmptied(map::clear);
    return map;
  }

  public void whenEmptied(Runnable emptier) {
    emptiers.add(emptier);
  }

  /** Stores a result in a memo, and returns it. */
  public <V> V remember(Memo<V> memo, Key a, Key b, Key c, V value) {
    hold(Memo.BYTES);
    memo.put(a, b, c, value);
    return value;
  }

  /** Notes a root that has learnt something. */
  public void emptyLater(Trie root) {
    roots.add(root);
  }

  public synchronized void empty() {
    emptiers.forEach(Runnable::run);
    roots.forEach(Trie::empty);
    roots = new ArrayList<>();
    held = 0;
  }
}
