package dev.naur.internal.support;

import dev.naur.Node;
import dev.naur.Span;
import dev.naur.internal.result.TreeBuilder;
import dev.naur.internal.text.CodePointSet;
import dev.naur.internal.text.Conversions;
import dev.naur.internal.text.Source;
import dev.naur.internal.text.Words;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the input that compiled rules see. Their offsets count from its start. */
public abstract class Window {
  private static final Source NO_SOURCE = new Source("", null);
  private static final char[] NO_CHARS = {};

  private static final byte[] LOWER_CASE = new byte[128];

  static {
    for (int c = 0; c < LOWER_CASE.length; c++) {
      LOWER_CASE[c] = (byte) (c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
    }
  }

  /** From here on, a char that the engines read may be a marker of indentation. */
  private static final char FIRST_NONCHARACTER = '\uFDD0';

  /** A first guess, for the room that a tree is given. */
  private static final int CHARS_FOR_A_NODE = 16;

  /** From this length on, a new array costs enough to be worth handing on to the next parse. */
  private static final int LARGE = 1 << 16;

  /** An array that a parse has finished with. It is garbage as soon as the collector likes. */
  private static @Nullable WeakReference<char[]> spare;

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

  /** Only the tree methods of protocol 2 use this, and they are never run. */
  protected int nodeCount;

  Source source = NO_SOURCE;

  /** No reading has got past both this offset and the end of the match. */
  int far;

  /** How far the last automaton read. */
  int scanned;

  private final int longestLiteral;
  private int base;

  /** Whether the chars are not the user's, as they have markers or repairs. */
  private boolean isEdited;

  /** The bits that are set in any char, or -1 until that is asked for. */
  private int allBits = -1;

  private @Nullable TreeBuilder tree;

  Window(int longestLiteral) {
    this.longestLiteral = longestLiteral;
  }

  final void load(Source whole, int from, int to) {
    source = whole;
    base = from;
    isEdited = whole.original() != whole;
    length = to - from;
    char[] used = length < LARGE ? null : swapSpare(null);
    input = used != null && used.length > length ? used : new char[length + 1];
    whole.text().getChars(from, to, input, 0);
    input[length] = 0;
  }

  /** Gives up the chars, after which no rule may run. */
  final void release() {
    if (length >= LARGE) {
      swapSpare(input);
      input = NO_CHARS;
    }
  }

  private static synchronized char @Nullable [] swapSpare(char @Nullable [] array) {
    char[] old = spare == null ? null : spare.get();
    spare = array == null ? null : new WeakReference<>(array);
    return old;
  }

  /** Whether a char past the window may have mattered. */
  public final boolean nearedEnd() {
    return far > length - longestLiteral - 3;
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
    // Most tests fail at once, and that much is small enough to be inlined everywhere.
    return input[p] == literal.charAt(0) && goesOn(p, literal);
  }

  private boolean goesOn(int p, String literal) {
    if (literal.length() > length - p) {
      return false;
    }
    for (int i = 1; i < literal.length(); i++) {
      if (input[p + i] != literal.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this text stands here, and no more of a word after it. */
  protected final boolean atKeyword(int p, String keyword) {
    return at(p, keyword) && !inWord(p + keyword.length());
  }

  /** Whether this lower-case ASCII text stands here, in any case. */
  protected final boolean atFolded(int p, String literal) {
    return folded(input[p]) == literal.charAt(0) && goesOnFolded(p, literal);
  }

  private boolean goesOnFolded(int p, String literal) {
    if (literal.length() > length - p) {
      return false;
    }
    for (int i = 1; i < literal.length(); i++) {
      if (folded(input[p + i]) != literal.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The same, with no more of a word after it. */
  protected final boolean atFoldedKeyword(int p, String keyword) {
    return atFolded(p, keyword) && !inWord(p + keyword.length());
  }

  private static int folded(char c) {
    return c < 128 ? LOWER_CASE[c] : foldedBeyondAscii(c);
  }

  /** The long s and the Kelvin sign are the only other chars that fold to ASCII. */
  private static int foldedBeyondAscii(char c) {
    return c == 0x17F ? 's' : c == 0x212A ? 'k' : c;
  }

  /** Whether code points stand here that are each one of their cases. */
  protected final boolean atCases(int p, String... cases) {
    return Words.matchesCases(List.of(cases), source.text(), base + p, base + length);
  }

  /** Whether an automaton accepts just the text between two offsets. */
  protected final boolean accepts(Automaton automaton, int from, int to) {
    return automaton.accepts(input, from, to);
  }

  protected static boolean in(char c, char first, char last) {
    return c >= first && c <= last;
  }

  protected static boolean in(char c, boolean[] ascii) {
    // With the table's own length, this test also serves as the check of the index.
    return c < ascii.length && ascii[c];
  }

  /** Whether a char is in a class, of which the table has the ASCII part. */
  protected static boolean in(char c, boolean[] ascii, CodePointSet all) {
    return c < 128 ? ascii[c] : all.contains(c);
  }

  /** The same for the code point here. */
  protected final boolean atMember(int p, boolean[] ascii, CodePointSet all) {
    return input[p] < 128 ? ascii[input[p]] : all.contains(codePoint(p));
  }

  /** The offset after a run of these chars, which lack NUL. */
  protected final int past(int p, boolean[] members) {
    char[] chars = input;
    // HotSpot unrolls only counted loops, and sets those up at a cost that short runs cannot bear.
    for (; ; p += 4) {
      if (!in(chars[p], members)) {
        return p;
      } else if (!in(chars[p + 1], members)) {
        return p + 1;
      } else if (!in(chars[p + 2], members)) {
        return p + 2;
      } else if (!in(chars[p + 3], members)) {
        return p + 3;
      }
    }
  }

  /** The same for white space, which is mostly rows of spaces. Those need no table. */
  protected final int pastBlanks(int p, boolean[] withSpace) {
    char[] chars = input;
    while (in(chars[p], withSpace)) {
      p = pastSpaces(chars, p + 1);
    }
    return p;
  }

  private static int pastSpaces(char[] chars, int p) {
    for (; ; p += 4) {
      if (chars[p] != ' ') {
        return p;
      } else if (chars[p + 1] != ' ') {
        return p + 1;
      } else if (chars[p + 2] != ' ') {
        return p + 2;
      } else if (chars[p + 3] != ' ') {
        return p + 3;
      }
    }
  }

  /** The offset of the next of these chars, which have NUL. */
  protected final int upTo(int p, boolean[] stops) {
    char[] chars = input;
    for (; ; p += 4) {
      if (in(chars[p], stops)) {
        return p;
      } else if (in(chars[p + 1], stops)) {
        return p + 1;
      } else if (in(chars[p + 2], stops)) {
        return p + 2;
      } else if (in(chars[p + 3], stops)) {
        return p + 3;
      }
    }
  }

  /** The same, but of all NULs only the one at the end of input stops it. */
  protected final int upToOrEnd(int p, boolean[] stops) {
    int end = p - 1;
    do {
      end = upTo(end + 1, stops);
    } while (input[end] == 0 && end < length);
    return end;
  }

  /** Whether all chars are ASCII. Then no keyword is also a name that excludes it. */
  protected final boolean isAscii() {
    return (allBits >= 0 ? allBits : findAllBits()) < 128;
  }

  private int findAllBits() {
    int bits = 0;
    for (int p = 0; p < length; p++) {
      bits |= input[p];
    }
    allBits = bits;
    return bits;
  }

  /** A table for ASCII chars that are listed as in a class, such as {@code -_0-9}. */
  protected static boolean[] asciiClass(String members) {
    boolean[] table = new boolean[128];
    for (int i = 0; i < members.length(); i++) {
      boolean isRange = i > 0 && members.charAt(i) == '-';
      int first = members.charAt(isRange ? i++ - 1 : i);
      Arrays.fill(table, first, members.charAt(i) + 1, true);
    }
    return table;
  }

  /** The same from pairs of first and last, as code of protocol 1 gives them. */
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
    if (isEdited) {
      return source.text(base + start, base + end);
    }
    // These chars have just been read, while those of the source are in no cache.
    return start == end ? "" : new String(input, start, end - start);
  }

  protected final char character(int start, int end) {
    if (end - start == 1 && input[start] < FIRST_NONCHARACTER) {
      return input[start];
    }
    char[] text = text(start, end).toCharArray();
    return Conversions.toChar(text, 0, text.length);
  }

  protected final Span span(int start, int end) {
    return source.span(base + start, base + end);
  }

  /** The names of nodes, by the numbers that they are added with. */
  protected String[] nodeNames() {
    return new String[0];
  }

  private TreeBuilder tree() {
    if (tree == null) {
      tree = new TreeBuilder(nodeNames(), length / CHARS_FOR_A_NODE);
    }
    return tree;
  }

  /** How many nodes there are so far. */
  protected final int treeSize() {
    return tree().size();
  }

  /** Forgets the nodes of an attempt that failed. */
  protected final void cutTree(int size) {
    tree().truncate(size);
  }

  final void dropTree() {
    tree = null;
  }

  final boolean hasTree() {
    return tree != null;
  }

  final Node buildTree() {
    return tree().build(source);
  }

  /** Adds a node around all that were added since there were {@code first}. */
  protected final void addNode(int name, int first, int start, int end) {
    tree().add(name, first, base + start, base + end);
  }

  /** Code of protocol 2 names this, but its trees are built by the tables. */
  @SuppressWarnings("DoNotCallSuggester")
  protected final void addNode(@Nullable Object node) {
    throw new AssertionError();
  }

  /** The same. */
  @SuppressWarnings("DoNotCallSuggester")
  protected final Node node(String rule, int first, int start, int end) {
    throw new AssertionError();
  }
}
