package dev.naur.internal.text;

import dev.naur.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An input and its name. It turns offsets into lines and columns, and is safe to share.
 *
 * <p>The engines read {@link #text()}, and every method takes offsets in that. It is the user's
 * text unless this is an {@link EditedSource}, so all that users see must come from {@link #span},
 * {@link #text(int, int)} or {@link #original}.
 */
public sealed class Source permits EditedSource {
  /** The index has an entry for each block of this many chars, so no lookup reads more. */
  private static final int BLOCK = 128;

  /** The index of a shorter text is made again for each source. */
  private static final int SHARED_FROM = 8 * BLOCK;

  /** A class of its own, so that a parse that asks for no line loads no cache. */
  private static final class Shared {
    static final WeakIdentityCache<long[]> INDEXES = new WeakIdentityCache<>();
  }

  private final String text;
  private final String name;
  private final long firstLine;
  private final int firstColumn;

  /** The position at which each block starts. Threads that race build equal arrays. */
  private volatile long @Nullable [] index;

  /** A whole input. */
  public Source(String text, @Nullable String name) {
    this(text, name, 1, 1);
  }

  /** A part of a longer input, which begins at this line and column of it. */
  public Source(String text, @Nullable String name, long firstLine, int firstColumn) {
    this.text = text;
    this.name = name == null ? "" : name;
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
  }

  /** Returns the text that the engines read. */
  public final String text() {
    return text;
  }

  /** Returns the text that the engines read, or if a lexer has coded it, what that stands for. */
  public String written() {
    return text;
  }

  /**
   * Returns, for a coded text, the length of the token at each offset where one begins. That of a
   * row of skipped tokens is negated, and one that does not fit is 0.
   */
  public byte @Nullable [] tokenLengths() {
    return null;
  }

  /** Returns what the engines read of another text, to be parsed as this one is. */
  public Source like(String other) {
    return new Source(other, null);
  }

  /** Returns what an action gets for the text between two offsets. */
  public String text(int start, int end) {
    return text.substring(start, end);
  }

  /** The same, but also with the skipped text after any markers at the start. */
  public String withoutMarkers(int start, int end) {
    return text.substring(start, end);
  }

  /** The offset of the next token if there are markers at this one, and else this one. */
  int pastMarkers(int offset) {
    return offset;
  }

  /** Returns the source whose text is the user's. */
  public Source original() {
    return this;
  }

  /** Returns where, in the user's text, something stands that begins at this offset. */
  public int startOf(int offset) {
    return offset;
  }

  /** Returns where, in the user's text, something ends that ends at this offset. */
  public int endOf(int offset) {
    return offset;
  }

  /** Returns the offset here of one in the user's text. It is before what was inserted there. */
  public int scanned(int userOffset) {
    return userOffset;
  }

  /** Returns the marker that indentation has put at this offset, if any. */
  public @Nullable Marker markerAt(int offset) {
    return null;
  }

  /** Whether any text between two offsets was made up, so that no action may see it. */
  public boolean isMadeUp(int start, int end) {
    return false;
  }

  /** Returns what recovery has inserted, deleted and replaced, in order. */
  public List<EditedSource.Change> changes() {
    return List.of();
  }

  /** Returns the name of the input, or "" if it has none. */
  public final String name() {
    return name;
  }

  /** Returns the span of the user's text for what lies between two offsets. */
  public Span span(int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    return TextSpan.of(this, start, end);
  }

  /**
   * Returns a part whose offsets count from 0, while its lines and columns go on from this
   * source's. It does not keep this source alive.
   */
  public Source slice(int start, int end) {
    return new Source(text(start, end), name, line(start), column(start));
  }

  /** Returns the line of an offset. A CR at the very end is taken to be a whole line break. */
  public long line(int offset) {
    return firstLine + (position(offset) >>> 32);
  }

  /** Returns the column of an offset. In an endless line it stays at the largest int. */
  public int column(int offset) {
    return columnOf(position(offset));
  }

  private int columnOf(long position) {
    long first = (position >>> 32) == 0 ? firstColumn : 1;
    return (int) Math.min(first + (int) position, Integer.MAX_VALUE);
  }

  /** Returns {@code name:line:column}, or without a name {@code line:column}. */
  public String place(int offset) {
    Objects.checkFromToIndex(offset, offset, text.length());
    // A message is most often the only use of a short text's lines, and then an index is wasted.
    long position =
        offset < SHARED_FROM && index == null ? advance(0, 0, offset) : position(offset);
    return (name.isEmpty() ? "" : Escapes.visible(name) + ":")
        + (firstLine + (position >>> 32))
        + ":"
        + columnOf(position);
  }

  /**
   * The line breaks before an offset in the high half, the code points since the last in the low.
   */
  private long position(int offset) {
    Objects.checkFromToIndex(offset, offset, text.length());
    int block = offset / BLOCK;
    return advance(block == 0 ? 0 : index()[block], block * BLOCK, offset);
  }

  private long[] index() {
    long[] starts = index;
    if (starts == null) {
      starts = text.length() < SHARED_FROM ? newIndex() : sharedIndex();
      index = starts;
    }
    return starts;
  }

  /**
   * Each call in a loop of {@code parsePrefix(text, from)} makes a new source for the same string.
   * If each of those read the whole text for its first line number, the loop would be quadratic.
   */
  private long[] sharedIndex() {
    long[] starts = Shared.INDEXES.get(text);
    if (starts == null) {
      starts = newIndex();
      Shared.INDEXES.put(text, starts);
    }
    return starts;
  }

  private long[] newIndex() {
    long[] starts = new long[text.length() / BLOCK + 1];
    for (int block = 1; block < starts.length; block++) {
      starts[block] = advance(starts[block - 1], (block - 1) * BLOCK, block * BLOCK);
    }
    return starts;
  }

  private long advance(long position, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        position = ((position >>> 32) + 1) << 32;
      } else if (!Character.isHighSurrogate(c) || text.codePointAt(i) == c) {
        position++; // A surrogate pair counts at its second half.
      }
    }
    return position;
  }
}
