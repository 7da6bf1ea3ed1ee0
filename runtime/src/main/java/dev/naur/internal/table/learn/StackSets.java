package dev.naur.internal.table.learn;

import static dev.naur.internal.table.model.Stacks.EMPTY;
import static dev.naur.internal.table.model.Stacks.NONE;

import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Memo;
import dev.naur.internal.table.memo.Workspace;
import dev.naur.internal.table.model.Place;
import dev.naur.internal.table.model.Stacks;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The algebra of sets of stacks. Every result is memoised, as the sets share most of their nodes.
 */
final class StackSets {
  private final Workspace workspace;
  private final StackInterner interner;
  private final Memo<Stacks> results;

  private final Key union = new Key();
  private final Key on = new Key();
  private final Key under = new Key();
  private final Key within = new Key();
  private final Key beginnings = new Key();
  private final Key above = new Key();

  StackSets(Workspace workspace) {
    this.workspace = workspace;
    this.interner = new StackInterner(workspace, false);
    this.results = workspace.newMemo();
  }

  Stacks push(Place top, Stacks rest) {
    return interner.of(new Place[] {top}, new Stacks[] {rest}, 1, false);
  }

  /** The tops of a set, with other rests. */
  Stacks withRests(Stacks set, Stacks[] rests, boolean hasEmpty) {
    return interner.of(set.tops, rests, rests.length, hasEmpty);
  }

  Stacks union(Stacks a, Stacks b) {
    return a == b || b == NONE ? a : a == NONE ? b : memoised(union, a, b);
  }

  /** Each stack of {@code a}, on each of {@code b}. */
  Stacks on(Stacks a, Stacks b) {
    return a == NONE || b == EMPTY ? a : b == NONE || a == EMPTY ? b : memoised(on, a, b);
  }

  /** What lies under a stack of {@code a}, in {@code b}. */
  Stacks under(Stacks a, Stacks b) {
    Stacks upper = a;
    Stacks lower = b;
    while (upper.tops.length == 1 && !upper.hasEmpty && lower != NONE) {
      lower = lower.under(upper.tops[0]);
      upper = upper.rests[0];
    }
    return upper == NONE || lower == NONE
        ? NONE
        : upper == EMPTY ? lower : memoised(under, upper, lower);
  }

  /** The stacks of {@code b} that begin with one of {@code a}, which is prefix-free. */
  Stacks within(Stacks a, Stacks b) {
    return a == NONE || b == NONE ? NONE : a == EMPTY || a == b ? b : memoised(within, a, b);
  }

  /** The stacks of {@code a}, which is prefix-free, that begin one of {@code b}. */
  Stacks beginnings(Stacks a, Stacks b) {
    return a == NONE || b == NONE ? NONE : a == EMPTY || a == b ? a : memoised(beginnings, a, b);
  }

  /** What lies above a node that every stack of {@code a} passes. */
  private Stacks above(Stacks a, Stacks cut) {
    return a == cut ? EMPTY : cut == EMPTY ? a : memoised(above, a, cut);
  }

  private Stacks memoised(Key operation, Stacks a, Stacks b) {
    Stacks result = results.get(a, b, operation);
    if (result != null) {
      return result;
    } else if (!workspace.descend()) {
      throw workspace.first(() -> memoised(operation, a, b));
    }
    if (operation == union) {
      result = merge(a, b);
    } else if (operation == under) {
      result = a.hasEmpty ? b : NONE;
      for (int i = 0; i < a.tops.length; i++) {
        result = union(result, under(a.rests[i], b.under(a.tops[i])));
      }
    } else {
      Stacks[] rests = new Stacks[a.rests.length];
      for (int i = 0; i < rests.length; i++) {
        Stacks rest = a.rests[i];
        rests[i] =
            operation == on
                ? on(rest, b)
                : operation == above
                    ? above(rest, b)
                    : operation == within
                        ? within(rest, b.under(a.tops[i]))
                        : beginnings(rest, b.under(a.tops[i]));
      }
      result = union(withRests(a, rests, false), a.hasEmpty ? b : NONE);
    }
    workspace.ascend();
    return workspace.remember(results, a, b, operation, result);
  }

  private Stacks merge(Stacks a, Stacks b) {
    Place[] tops = new Place[a.tops.length + b.tops.length];
    Stacks[] rests = new Stacks[tops.length];
    int count = 0;
    for (int i = 0, j = 0; i < a.tops.length || j < b.tops.length; count++) {
      int x = i < a.tops.length ? a.tops[i].id : Integer.MAX_VALUE;
      int y = j < b.tops.length ? b.tops[j].id : Integer.MAX_VALUE;
      tops[count] = x <= y ? a.tops[i] : b.tops[j];
      rests[count] =
          x < y ? a.rests[i++] : y < x ? b.rests[j++] : union(a.rests[i++], b.rests[j++]);
    }
    return interner.of(tops, rests, count, a.hasEmpty || b.hasEmpty);
  }

  /**
   * Cuts a prefix-free set into segments, top first, at nodes that every stack passes. It cuts only
   * over a call made after reading: the twenty rules between Java's expression and its primary are
   * entered and left together, so as one segment they cost one look-up.
   */
  List<Stacks> segments(Stacks set) {
    List<Stacks> segments = new ArrayList<>();
    // By falling height. A node is passed by every stack if no other is waiting when its turn
    // comes.
    PriorityQueue<Stacks> waiting = new PriorityQueue<>((a, b) -> b.height - a.height);
    Memo<Stacks> seen = new Memo<>();
    Stacks upper = set;
    for (Stacks node = set; node != EMPTY; ) {
      workspace.spend(1);
      if (waiting.isEmpty() && node.rests.length == 1) {
        node = node.rests[0];
      } else {
        for (Stacks rest : node.rests) {
          if (seen.put(rest, rest, rest, rest)) {
            waiting.add(rest);
          }
        }
        node = waiting.remove();
      }
      if (waiting.isEmpty() && (node == EMPTY || followsReading(node))) {
        segments.add(above(upper, node));
        upper = node;
      }
    }
    return segments;
  }

  private static boolean followsReading(Stacks node) {
    for (Place top : node.tops) {
      if (top.afterReading) {
        return true;
      }
    }
    return false;
  }
}
