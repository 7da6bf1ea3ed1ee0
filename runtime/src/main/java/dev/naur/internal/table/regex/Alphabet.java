package dev.naur.internal.table.regex;

import dev.naur.internal.table.memo.HandOver;
import dev.naur.internal.table.memo.Key;
import dev.naur.internal.table.memo.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Sorts the code points beyond ASCII into classes that no terminal of a grammar tells apart. */
public final class Alphabet {
  /** The class of what has not been seen yet. */
  static final int UNSEEN = 0;

  public static final int END_OF_INPUT = 1;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final Workspace workspace;
  private final List<IntPredicate> sets;
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private final List<Letter> classes = new ArrayList<>(List.of(new Letter(-1), new Letter(-1)));
  private final Letter[] ascii = new Letter[128];

  /** Read without the lock. */
  private char @Nullable [] @Nullable [] pages;

  /** An ASCII char, a class by one of its members, or the end of input. */
  public static final class Letter extends Key {
    final int codePoint;

    Letter(int codePoint) {
      this.codePoint = codePoint;
    }

    boolean isIn(IntPredicate set) {
      return codePoint >= 0 && set.test(codePoint);
    }
  }

  /** Takes all sets of code points that the terminals test. */
  public Alphabet(Workspace workspace, List<IntPredicate> sets) {
    this.workspace = workspace;
    this.sets = sets;
    Arrays.setAll(ascii, Letter::new);
  }

  public Letter ascii(char c) {
    return ascii[c];
  }

  public Letter ofClass(int number) {
    return classes.get(number);
  }

  /** The class of a code point, or {@link #UNSEEN}. It takes no lock. */
  public int knownClass(int codePoint) {
    char[][] all = pages;
    char[] page = all == null ? null : all[codePoint >> PAGE_BITS];
    return page == null ? UNSEEN : page[codePoint & (PAGE_SIZE - 1)];
  }

  public int classify(int codePoint) {
    BitSet members = new BitSet();
    for (int i = 0; i < sets.size(); i++) {
      members.set(i, sets.get(i).test(codePoint));
    }
    Integer number = numbers.get(members);
    if (number == null) {
      if (classes.size() > Character.MAX_VALUE) {
        throw new HandOver("too many classes of code points");
      }
      number = classes.size();
      classes.add(new Letter(codePoint));
      numbers.put(members, number);
    }
    char[][] all = pages != null ? pages : new char[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];
    if (all[codePoint >> PAGE_BITS] == null) {
      workspace.keep(2 * PAGE_SIZE);
      all[codePoint >> PAGE_BITS] = new char[PAGE_SIZE];
    }
    all[codePoint >> PAGE_BITS][codePoint & (PAGE_SIZE - 1)] = (char) number.intValue();
    pages = all;
    return number;
  }
}
