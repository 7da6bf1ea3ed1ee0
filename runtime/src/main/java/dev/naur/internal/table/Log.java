package dev.naur.internal.table;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Trie;
import dev.naur.internal.table.model.Live;
import dev.naur.internal.table.model.Move;
import dev.naur.internal.table.model.Step;
import java.util.Arrays;

/**
 * One entry for each step of a run: first its {@link Step}, then its {@link Live}, then its {@link
 * Move}. It is kept in pages, so that it is never copied, and so that the collector sees stores
 * into young arrays, which are several times cheaper.
 */
final class Log {
  static final int PAGE_BITS = 12;
  static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** What to expect of a match whose end is not known. */
  static final int STEPS_IN_A_PREFIX = 32;

  private static final int BYTES_FOR_AN_ENTRY = 12;

  /** The entries. The first page grows to its size, as most inputs are short. */
  Trie[][] pages;

  /** For each entry, the offset of its step, and the end of the text that is skipped there. */
  int[][] offsets;

  private Trie[] page;
  private int[] pageOffsets;
  private int pageIndex;
  private int used;

  Log(int expected) {
    int capacity = Math.min(expected + 4, PAGE_SIZE);
    this.page = new Trie[capacity];
    this.pageOffsets = new int[2 * capacity];
    this.pages = new Trie[][] {page};
    this.offsets = new int[][] {pageOffsets};
  }

  int size() {
    return (pageIndex << PAGE_BITS) + used;
  }

  void add(Step step, int offset, int skippedTo) {
    if (used == page.length) {
      grow();
    }
    page[used] = step;
    pageOffsets[2 * used] = offset;
    pageOffsets[2 * used + 1] = skippedTo;
    used++;
  }

  private void grow() {
    if (used < PAGE_SIZE) {
      page = Arrays.copyOf(page, Math.min(2 * used, PAGE_SIZE));
      pageOffsets = Arrays.copyOf(pageOffsets, 2 * page.length);
    } else {
      // Backtracking may need far less, as it builds while it reads.
      if ((long) size() * BYTES_FOR_AN_ENTRY > Runtime.getRuntime().maxMemory() / 2) {
        throw new HandOver("the log would fill the heap");
      }
      if (++pageIndex == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pageIndex);
        offsets = Arrays.copyOf(offsets, 2 * pageIndex);
      }
      page = new Trie[PAGE_SIZE];
      pageOffsets = new int[2 * PAGE_SIZE];
      used = 0;
    }
    pages[pageIndex] = page;
    offsets[pageIndex] = pageOffsets;
  }

  Trie entry(int index) {
    return pages[index >> PAGE_BITS][index & (PAGE_SIZE - 1)];
  }

  int offset(int index) {
    return offsets[index >> PAGE_BITS][2 * (index & (PAGE_SIZE - 1))];
  }

  /** A copy of the entries, for a pass that must leave them as they are. */
  Trie[][] copyPages() {
    Trie[][] copy = new Trie[pageIndex + 1][];
    Arrays.setAll(copy, i -> pages[i].clone());
    return copy;
  }
}
