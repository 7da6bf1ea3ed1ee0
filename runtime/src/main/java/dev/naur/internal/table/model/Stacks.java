package dev.naur.internal.table.model;

import dev.naur.internal.table.memo.Trie;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A finite set of stacks, as an acyclic automaton that reads them from the top. As the top segment
 * of a parse, it is also the root of the steps that lead on from there.
 */
public final class Stacks extends Trie {
  /** The set without a stack, and that of the empty stack. There is only one of each. */
  public static final Stacks NONE = new Stacks(new Place[0], new Stacks[0], false, 0);

  public static final Stacks EMPTY = new Stacks(new Place[0], new Stacks[0], true, 1);

  /** In order of their ids, each with the set of what lies under it. */
  public final Place[] tops;

  public final Stacks[] rests;

  /** Whether the empty stack is in it. */
  public final boolean hasEmpty;

  /** The length of its longest stack. */
  public final int height;

  /** The most calls in one of its stacks that count as nesting. */
  final int depth;

  /** Whether no stack is the top of another. */
  public final boolean isPrefixFree;

  public final boolean isOneStack;

  /** What to scan for, once it has been the top segment. */
  public @Nullable Mode mode;

  public Stacks(Place[] tops, Stacks[] rests, boolean hasEmpty, int hash) {
    super(hash);
    int highest = 0;
    int deepest = 0;
    boolean prefixFree = !hasEmpty || tops.length == 0;
    for (int i = 0; i < tops.length; i++) {
      highest = Math.max(highest, rests[i].height + 1);
      deepest = Math.max(deepest, rests[i].depth + (tops[i].base.nests ? 1 : 0));
      prefixFree &= rests[i].isPrefixFree;
    }
    this.tops = tops;
    this.rests = rests;
    this.hasEmpty = hasEmpty;
    this.height = highest;
    this.depth = deepest;
    this.isPrefixFree = prefixFree;
    this.isOneStack = hasEmpty ? tops.length == 0 : tops.length == 1 && rests[0].isOneStack;
  }

  /** What lies under this top. */
  public Stacks under(Place top) {
    int low = 0;
    int high = tops.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (tops[middle].id < top.id) {
        low = middle + 1;
      } else if (tops[middle].id > top.id) {
        high = middle - 1;
      } else {
        return rests[middle];
      }
    }
    return NONE;
  }

  /** The tags that its readings wait under, with those of what they exclude. */
  public BitSet tags() {
    BitSet tags = new BitSet();
    for (Place top : tops) {
      tags.set(top.waitsFor());
      if (top.gap != null && top.gap.exclusions != null) {
        tags.or(top.gap.exclusions.tags);
      }
    }
    return tags;
  }

  @Override
  protected void empty() {
    super.empty();
    mode = null;
  }
}
