package dev.naur.internal.table.learn;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Stacks;
import org.jspecify.annotations.Nullable;

/** Makes sets of stacks so that equal ones are one object, and their automata minimal. */
final class StackInterner {
  private static final int BYTES = 112;
  private static final int BYTES_FOR_A_TOP = 8;
  private static final int FIRST_CAPACITY = 64;

  private final Workspace workspace;
  private final boolean keeps;
  private final Memo<Stacks> copies;
  private @Nullable Stacks[] sets = new Stacks[FIRST_CAPACITY];
  private int size;

  /** Takes whether its sets outlast the emptying of the tables. */
  StackInterner(Workspace workspace, boolean keeps) {
    this.workspace = workspace;
    this.keeps = keeps;
    this.copies = workspace.newMemo();
    if (!keeps) {
      workspace.whenEmptied(this::clear);
    }
  }

  private void clear() {
    sets = new Stacks[FIRST_CAPACITY];
    size = 0;
  }

  /** The set with these tops, less those with nothing under them. It may keep the arrays. */
  Stacks of(Place[] tops, Stacks[] rests, int count, boolean hasEmpty) {
    int live = 0;
    int hash = hasEmpty ? 1 : 0;
    for (int i = 0; i < count; i++) {
      if (rests[i] != Stacks.NONE) {
        live++;
        hash = Key.mix(Key.mix(hash, tops[i].hash), rests[i].hash);
      }
    }
    if (live == 0) {
      return hasEmpty ? Stacks.EMPTY : Stacks.NONE;
    } else if (live == tops.length) {
      return find(tops, rests, hasEmpty, hash);
    }
    Place[] liveTops = new Place[live];
    Stacks[] liveRests = new Stacks[live];
    for (int i = count - 1; i >= 0; i--) {
      if (rests[i] != Stacks.NONE) {
        liveTops[--live] = tops[i];
        liveRests[live] = rests[i];
      }
    }
    return find(liveTops, liveRests, hasEmpty, hash);
  }

  private Stacks find(Place[] tops, Stacks[] rests, boolean hasEmpty, int hash) {
    int spread = hash ^ (hash >>> 16);
    for (int i = spread & (sets.length - 1); ; i = (i + 1) & (sets.length - 1)) {
      Stacks set = sets[i];
      if (set == null) {
        return add(new Stacks(tops, rests, hasEmpty, hash));
      } else if (set.hash == spread
          && set.hasEmpty == hasEmpty
          && same(set.tops, tops)
          && same(set.rests, rests)) {
        return set;
      }
    }
  }

  private static boolean same(Key[] a, Key[] b) {
    boolean same = a.length == b.length;
    for (int i = 0; same && i < a.length; i++) {
      same = a[i] == b[i];
    }
    return same;
  }

  private Stacks add(Stacks set) {
    int bytes = BYTES + BYTES_FOR_A_TOP * set.tops.length;
    if (keeps) {
      workspace.keep(bytes);
    } else {
      workspace.hold(bytes);
    }
    if (2 * (size + 1) > sets.length) {
      Stacks[] larger = new Stacks[2 * sets.length];
      for (Stacks old : sets) {
        if (old != null) {
          insert(larger, old);
        }
      }
      sets = larger;
    }
    insert(sets, set);
    size++;
    return set;
  }

  private static void insert(@Nullable Stacks[] sets, Stacks set) {
    int i = set.hash & (sets.length - 1);
    while (sets[i] != null) {
      i = (i + 1) & (sets.length - 1);
    }
    sets[i] = set;
  }

  /** The same set, made by this interner. */
  Stacks copy(Stacks set) {
    Stacks known = set.tops.length == 0 ? set : copies.get(set, set, set);
    if (known != null) {
      return known;
    } else if (!workspace.descend()) {
      throw workspace.first(() -> copy(set));
    }
    Stacks[] rests = new Stacks[set.rests.length];
    for (int i = 0; i < rests.length; i++) {
      rests[i] = copy(set.rests[i]);
    }
    workspace.ascend();
    return workspace.remember(
        copies, set, set, set, of(set.tops, rests, rests.length, set.hasEmpty));
  }
}
