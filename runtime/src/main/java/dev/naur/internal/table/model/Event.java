package dev.naur.internal.table.model;

import java.util.Arrays;
import java.util.List;

/** An instruction for a builder, as an int: a kind in its low bits, and a number above them. */
public final class Event {
  /** Opens the scopes of so many rules. */
  public static final int OPEN_RULES = 0;

  public static final int CLOSE_RULE = 1;

  /** Makes a node with the name of this number. */
  public static final int NODE = 2;

  public static final int NODE_AND_CLOSE = 3;
  public static final int OPEN = 4;
  public static final int OPEN_LEFT = 5;
  public static final int MARK = 6;
  public static final int TAKEN = 7;

  /** Runs the program's action of this number, or with 0 none. */
  public static final int REDUCE = 8;

  public static final int LEFT = 9;

  /** The program's events of this number wait until the rule that is jumped to has closed. */
  public static final int DEFER = 10;

  /**
   * What follows happens after the skipped text, where the open scopes then start. The number is
   * one less than that of the skip. The log only tells where the first skip ends.
   */
  public static final int SKIP = 11;

  /** The same for an item that will match nothing, and so leaves the open scopes alone. */
  public static final int PEEK = 12;

  /** What follows happens where the rule began. */
  public static final int AT_START = 13;

  /** Ends the last two. */
  public static final int RESUME = 14;

  /** Notes the offset at which one of the next two begins. */
  public static final int BEGIN = 15;

  /** Builds the captures of the token that has been read, by the program's root of this number. */
  public static final int TOKEN = 16;

  /** Runs the hand-written rule that has been read, by the program's use of this number. */
  public static final int CUSTOM = 17;

  public static final int REDUCE_AND_CLOSE = 18;

  private static final int KIND_BITS = 5;

  private Event() {}

  public static int of(int kind, int number) {
    return kind | number << KIND_BITS;
  }

  public static int kind(int event) {
    return event & ((1 << KIND_BITS) - 1);
  }

  public static int number(int event) {
    return event >>> KIND_BITS;
  }

  /** The same events with neighbours joined. A name in Java opens and closes twenty rules. */
  public static int[] pack(List<Integer> events) {
    int[] packed = new int[events.size()];
    int size = 0;
    for (int event : events) {
      int last = size == 0 ? -1 : kind(packed[size - 1]);
      if (kind(event) == OPEN_RULES && last == OPEN_RULES) {
        packed[size - 1] = of(OPEN_RULES, number(packed[size - 1]) + number(event));
      } else if (kind(event) == CLOSE_RULE && (last == NODE || last == REDUCE)) {
        packed[size - 1] =
            of(last == NODE ? NODE_AND_CLOSE : REDUCE_AND_CLOSE, number(packed[size - 1]));
      } else {
        packed[size++] = event;
      }
    }
    return Arrays.copyOf(packed, size);
  }

  /** How many nodes these events make, with those that they defer. */
  public static int countNodes(int[] events, List<int[]> deferred) {
    int count = 0;
    for (int event : events) {
      if (kind(event) == DEFER) {
        count += countNodes(deferred.get(number(event)), deferred);
      } else if (kind(event) == NODE || kind(event) == NODE_AND_CLOSE) {
        count++;
      }
    }
    return count;
  }
}
