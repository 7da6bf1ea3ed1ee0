package dev.naur.internal.support;

import dev.naur.Node;
import dev.naur.Span;
import dev.naur.internal.result.Tree;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the input that compiled rules see. Their offsets count from its start. */
public abstract class Window {
  private static final Source NO_SOURCE = new Source("", null);
  private static final char[] NO_CHARS = {};

  /** Not of type {@code Node[]}, which every parse would then have to load. */
  private static final Object[] NO_NODES = {};

  /** The chars, and a NUL after them, so that most tests need no check for the end. */
  protected char[] input = NO_CHARS;

  protected int length;

  /** The offset at which {@code ~} keeps text from being skipped, or -1. */
  protected int glue = -1;

  /** The last text that was skipped, as one place is often skipped from several times. */
  protected int skippedFrom = -1;

  protected int skippedTo;

  /** The tag of the last match of an automaton. */
  protected int accepted;

  /** The number of nodes that wait for their parent. */
  protected int nodeCount;

  Source source = NO_SOURCE;

  /** No reading has got past both this offset and the end of the match. */
  int far;

  /** How far the last automaton read. */
  int scanned;

  private final int longestLiteral;
  private int base;
  private @Nullable Object[] nodes = NO_NODES;

  Window(int longestLiteral) {
    this.longestLiteral = longestLiteral;
  }

  final void load(Source whole, int from, int to) {
    source = whole;
    base = from;
    length = to - from;
    input = new char[length + 1];
    whole.text().getChars(from, to, input, 0);
  }

  final boolean isWholeInput() {
    return length == source.text().length();
  }

  /** Whether a char past the window may have mattered. */
  final boolean nearedEnd() {
    return far > length - longestLiteral - 3;
  }

  /** The farthest offset in the whole input that a reading is known to have got to. */
  final int farthest() {
    return base + far;
  }

  /** Returns the offset after the text that the grammar skips here. */
  protected int skip(int p) {
    return p;
  }

  /** Remembers what was skipped, and returns its end. */
  protected final int didSkip(int from, int to) {
    skippedFrom = from;
    skippedTo = to;
    reach(to);
    return to;
  }

  /** Notes that a reading got this far. */
  protected final void reach(int p) {
    if (p > far) {
      far = p;
    }
  }

  /** Whether this text stands here. */
  protected final boolean at(int p, String literal) {
    if (literal.length() > length - p) {
      return false;
    }
    for (int i = 0; i < literal.length(); i++) {
      if (input[p + i] != literal.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this lower-case ASCII text stands here, in any case. */
  protected final boolean atFolded(int p, String literal) {
    if (literal.length() > length - p) {
      return false;
    }
    for (int i = 0; i < literal.length(); i++) {
      char c = input[p + i];
      // The long s and the Kelvin sign are the only other chars that fold to ASCII.
      int folded = in(c, 'A', 'Z') ? c + ('a' - 'A') : c == 0x17F ? 's' : c == 0x212A ? 'k' : c;
      if (folded != literal.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether code points stand here that are each one of their cases. */
  protected final boolean atCases(int p, String... cases) {
    return Words.matchesCases(List.of(cases), source.text(), base + p, base + length);
  }

  /** Whether an automaton accepts just the text between two offsets. */
  protected final boolean accepts(Automaton automaton, int from, int to) {
    return automaton.longest(this, from, to) == to;
  }

  protected static boolean in(char c, char first, char last) {
    return c >= first && c <= last;
  }

  protected static boolean in(char c, boolean[] ascii) {
    return c < 128 && ascii[c];
  }

  /** A table for the ASCII chars in these pairs of first and last. */
  protected static boolean[] ascii(String pairs) {
    boolean[] table = new boolean[128];
    for (int i = 0; i < pairs.length(); i += 2) {
      Arrays.fill(table, pairs.charAt(i), pairs.charAt(i + 1) + 1, true);
    }
    return table;
  }

  /** The offset after the code point here. */
  protected final int after(int p) {
    return p + Character.charCount(Character.codePointAt(input, p));
  }

  /** The code point here, or -1 at the end. */
  protected final int codePoint(int p) {
    return p < length ? Character.codePointAt(input, p) : -1;
  }

  /** Whether a keyword may not end here. */
  protected final boolean inWord(int p) {
    char c = input[p];
    return c < 128
        ? ((c < 64 ? 0x03FF000000000000L : 0x07FFFFFE87FFFFFEL) & 1L << c) != 0
        : Words.isPart(codePoint(p));
  }

  protected final String text(int start, int end) {
    return source.text().substring(base + start, base + end);
  }

  protected final Span span(int start, int end) {
    return source.span(base + start, base + end);
  }

  /** Keeps a node for its parent. */
  protected final void addNode(@Nullable Object node) {
    if (nodeCount == nodes.length) {
      nodes = Arrays.copyOf(nodes, nodeCount * 2 + 16);
    }
    nodes[nodeCount++] = node;
  }

  /** Makes a node whose children are those kept since there were {@code first}. */
  protected final Node node(String rule, int first, int start, int end) {
    List<Node> children =
        first == nodeCount
            ? List.of()
            : Arrays.asList(Arrays.copyOfRange(nodes, first, nodeCount, Node[].class));
    nodeCount = first;
    return Tree.of(rule, source, base + start, base + end, children);
  }
}
