package dev.naur.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points. A surrogate counts as a code point like any other. */
public final class CodePointSet implements IntPredicate {
  private static final int END = Character.MAX_CODE_POINT + 1;

  /** The set without members. */
  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);

  /** Every code point. */
  public static final CodePointSet ALL = new CodePointSet(new int[] {0, END});

  /** Where membership changes, ascending: each range is a start and an exclusive end. */
  private final int[] edges;

  private final long below64;
  private final long below128;

  private CodePointSet(int[] edges) {
    this.edges = edges;
    long low = 0;
    long high = 0;
    for (int i = 0; i < edges.length && edges[i] < 128; i += 2) {
      for (int c = edges[i]; c < edges[i + 1] && c < 128; c++) {
        if (c < 64) {
          low |= 1L << c;
        } else {
          high |= 1L << (c - 64);
        }
      }
    }
    below64 = low;
    below128 = high;
  }

  /** Returns the set of one code point. */
  public static CodePointSet of(int codePoint) {
    return ofRanges(codePoint, codePoint);
  }

  /** Returns the code points from {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    return ofRanges(first, last);
  }

  /** Returns the union of inclusive ranges, which may overlap and come in any order. */
  public static CodePointSet ofRanges(int... firstLastPairs) {
    if (firstLastPairs.length % 2 != 0) {
      throw new IllegalArgumentException("the last range has no end");
    }
    long[] ranges = new long[firstLastPairs.length / 2];
    boolean sorted = true;
    for (int i = 0; i < ranges.length; i++) {
      int first = firstLastPairs[2 * i];
      int last = firstLastPairs[2 * i + 1];
      if (first < 0 || last < first || last >= END) {
        throw new IllegalArgumentException("not a range of code points: " + first + " to " + last);
      }
      ranges[i] = ((long) first << 32) | (last + 1);
      sorted &= i == 0 || ranges[i - 1] <= ranges[i];
    }
    if (!sorted) { // Decoded sets are in order, so start-up need not load the JDK's sort.
      Arrays.sort(ranges);
    }
    int[] edges = new int[firstLastPairs.length];
    int count = 0;
    for (long range : ranges) {
      int start = (int) (range >>> 32);
      int end = (int) range;
      if (count > 0 && start <= edges[count - 1]) {
        edges[count - 1] = Math.max(edges[count - 1], end);
      } else {
        edges[count++] = start;
        edges[count++] = end;
      }
    }
    return new CodePointSet(Arrays.copyOf(edges, count));
  }

  /** Returns what is in either set. */
  public CodePointSet union(CodePointSet other) {
    return other.isEmpty() ? this : isEmpty() ? other : combine(other, 0b1110);
  }

  /** Returns what is in both sets. */
  public CodePointSet intersect(CodePointSet other) {
    return combine(other, 0b1000);
  }

  /** Returns what is in this set and not in the other. */
  public CodePointSet minus(CodePointSet other) {
    return combine(other, 0b0010);
  }

  /** Returns every code point that is not in this set. */
  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** Bit {@code (in this ? 1 : 0) + (in other ? 2 : 0)} of the table says what to keep. */
  private CodePointSet combine(CodePointSet other, int truthTable) {
    int[] a = edges;
    int[] b = other.edges;
    int[] result = new int[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int edge = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      if (i < a.length && a[i] == edge) {
        i++;
      }
      if (j < b.length && b[j] == edge) {
        j++;
      }
      int kept = (truthTable >> ((i & 1) + 2 * (j & 1))) & 1;
      if (kept != (count & 1)) {
        result[count++] = edge;
      }
    }
    return new CodePointSet(Arrays.copyOf(result, count));
  }

  /** Tells whether the two sets share a member. */
  public boolean intersects(CodePointSet other) {
    int i = 0;
    int j = 0;
    while (i < edges.length && j < other.edges.length) {
      if (edges[i + 1] <= other.edges[j]) {
        i += 2;
      } else if (other.edges[j + 1] <= edges[i]) {
        j += 2;
      } else {
        return true;
      }
    }
    return false;
  }

  /** Tells whether this is a member. What is no code point, such as -1, never is. */
  public boolean contains(int codePoint) {
    if ((codePoint & ~127) == 0) {
      // A shift takes its distance modulo 64.
      return (((codePoint < 64 ? below64 : below128) >>> codePoint) & 1) != 0;
    }
    int found = Arrays.binarySearch(edges, codePoint);
    int edgesPassed = found >= 0 ? found + 1 : -found - 1;
    return (edgesPassed & 1) != 0;
  }

  @Override
  public boolean test(int codePoint) {
    return contains(codePoint);
  }

  /** Tells whether the set has no member. */
  public boolean isEmpty() {
    return edges.length == 0;
  }

  /** Returns a new array of inclusive first and last pairs: ascending, and none adjacent. */
  public int[] ranges() {
    int[] ranges = edges.clone();
    for (int i = 1; i < ranges.length; i += 2) {
      ranges[i]--;
    }
    return ranges;
  }

  /**
   * Returns the ranges as text, such as {@code 0-9A-F#E9;}. It is printable ASCII that needs no
   * escaping in a Java string or comment.
   */
  public String encode() {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < edges.length; i += 2) {
      int first = edges[i];
      int last = edges[i + 1] - 1;
      append(out, first);
      if (last > first) {
        append(last > first + 1 ? out.append('-') : out, last);
      }
    }
    return out.toString();
  }

  private static void append(StringBuilder out, int c) {
    if (c >= ' ' && c <= '~' && "#-\\\"$*".indexOf(c) < 0) {
      out.append((char) c);
    } else {
      out.append('#').append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append(';');
    }
  }

  /** Returns the set that {@link #encode} wrote. */
  public static CodePointSet decode(String encoded) {
    int[] pairs = new int[2 * encoded.length()];
    int count = 0;
    int at = 0;
    while (at < encoded.length()) {
      boolean endsRange = encoded.charAt(at) == '-';
      if (endsRange && (count == 0 || ++at == encoded.length())) {
        throw new IllegalArgumentException("a range lacks a bound in " + encoded);
      }
      int c = encoded.charAt(at++);
      if (c == '#') {
        int end = encoded.indexOf(';', at);
        if (end < 0) {
          throw new IllegalArgumentException("a '#' lacks its ';' in " + encoded);
        }
        c = Integer.parseInt(encoded.substring(at, end), 16);
        at = end + 1;
      }
      if (!endsRange) {
        pairs[count] = c;
        count += 2;
      }
      pairs[count - 1] = c;
    }
    return ofRanges(Arrays.copyOf(pairs, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(edges, set.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return "[" + encode() + "]";
  }
}
