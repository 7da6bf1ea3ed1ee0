package dev.naur.internal.text;

import dev.naur.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A source whose text is that of another, its base, with edits: the markers of indentation, the
 * codes of a lexer, or the repairs of recovery. The base may be edited too.
 */
public final class EditedSource extends Source {
  /**
   * One repair. The engines read the text from {@code start} to {@code end} where the user wrote
   * that from {@code from} to {@code to}. Either may be empty.
   */
  public record Change(int start, int end, int from, int to) {}

  // The numbers of an edit: its range here, and the range of the base that it replaces.
  private static final int START = 0;
  private static final int END = 1;
  private static final int FROM = 2;
  private static final int TO = 3;

  /** Where, in the base, something stands that begins in the edit. */
  private static final int BEGINS = 4;

  private static final int KIND = 5;
  private static final int WIDTH = 6;

  // Its kinds: actions see the text of the base, the new text, or neither.
  private static final int HIDDEN = 0;
  private static final int REAL = 1;
  private static final int MADE_UP = 2;

  private final Source base;

  /** The offset in the base at which the text begins. */
  private final int origin;

  private final int[] edits;
  private final int count;
  private final boolean hasMarkers;

  private final String written;
  private byte @Nullable [] tokenLengths;
  private final @Nullable Function<String, Source> lexer;

  private EditedSource(
      Builder builder, String written, String text, @Nullable Function<String, Source> lexer) {
    super(text, builder.base.name());
    this.written = written;
    this.lexer = lexer;
    this.base = builder.base;
    this.origin = builder.origin;
    this.edits = builder.edits;
    this.count = builder.size / WIDTH;
    this.hasMarkers = builder.hasMarkers;
  }

  @Override
  public String written() {
    return written;
  }

  @Override
  public byte @Nullable [] tokenLengths() {
    return tokenLengths;
  }

  @Override
  public Source like(String other) {
    return lexer == null ? super.like(other) : lexer.apply(other);
  }

  @Override
  public Source original() {
    return base.original();
  }

  /** The index of the numbers of the last edit whose given number is below a bound, or -WIDTH. */
  private int lastBelow(int number, int bound) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (edits[middle * WIDTH + number] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (low - 1) * WIDTH;
  }

  /** The offset in the base for one at or after the end of an edit, and not past the next. */
  private int after(int edit, int offset) {
    return edit < 0 ? origin + offset : edits[edit + TO] + offset - edits[edit + END];
  }

  @Override
  public int startOf(int offset) {
    int edit = lastBelow(START, offset + 1);
    boolean isInside = edit >= 0 && offset < edits[edit + END];
    // If the "ab" of a repair is read as two tokens, the first stands for all that it replaced.
    int inside =
        isInside && offset > edits[edit + START] && edits[edit + KIND] != HIDDEN ? TO : BEGINS;
    return base.startOf(isInside ? edits[edit + inside] : after(edit, offset));
  }

  @Override
  public int endOf(int offset) {
    int edit = lastBelow(START, offset);
    boolean isInside = edit >= 0 && offset < edits[edit + END];
    return base.endOf(isInside ? edits[edit + TO] : after(edit, offset));
  }

  @Override
  public int scanned(int userOffset) {
    return Math.min(fromBase(base.scanned(userOffset)), text().length());
  }

  private int fromBase(int offset) {
    int edit = lastBelow(FROM, offset);
    return edit < 0
        ? Math.max(0, offset - origin)
        : edits[edit + END] + Math.max(0, offset - edits[edit + TO]);
  }

  /** What holds none of the user's text is empty, and stands right after the token before it. */
  @Override
  public Span span(int start, int end) {
    Objects.checkFromToIndex(start, end, text().length());
    int to = endOf(end);
    return original().span(Math.min(startOf(start), to), to);
  }

  @Override
  public String text(int start, int end) {
    return withoutMarkers(Math.min(pastMarkers(start), end), end);
  }

  @Override
  int pastMarkers(int offset) {
    if (markerAt(offset) == null) {
      return offset;
    }
    int edit = lastBelow(START, offset + 1);
    boolean isInside = edit >= 0 && offset < edits[edit + END];
    int next = isInside ? edits[edit + BEGINS] : base.pastMarkers(after(edit, offset));
    return Math.max(offset, fromBase(next));
  }

  @Override
  public String withoutMarkers(int start, int end) {
    int edit = lastBelow(END, start + 1);
    if (edit + WIDTH == count * WIDTH || edits[edit + WIDTH + START] >= end) {
      return base.withoutMarkers(after(edit, start), after(edit, end));
    }
    StringBuilder out = new StringBuilder(end - start);
    for (int at = start; at < end; edit += WIDTH) {
      int next = edit + WIDTH;
      int kept = next == count * WIDTH ? end : Math.min(end, edits[next + START]);
      if (at < kept) {
        out.append(base.withoutMarkers(after(edit, at), after(edit, kept)));
        at = kept;
      }
      if (at < end) {
        int stop = Math.min(end, edits[next + END]);
        out.append(
            edits[next + KIND] == HIDDEN
                ? base.withoutMarkers(edits[next + FROM], edits[next + TO])
                : written.substring(at, stop));
        at = stop;
      }
    }
    return out.toString();
  }

  @Override
  public @Nullable Marker markerAt(int offset) {
    return hasMarkers && offset < text().length() ? Marker.of(text().charAt(offset)) : null;
  }

  @Override
  public boolean isMadeUp(int start, int end) {
    if (start >= end) {
      return false;
    }
    int before = lastBelow(END, start + 1);
    int last = lastBelow(START, end);
    for (int edit = before + WIDTH; edit <= last; edit += WIDTH) {
      if (edits[edit + KIND] == MADE_UP) {
        return true;
      }
    }
    // Only the text that was kept counts, and not what an edit has replaced.
    for (int edit = before; base instanceof EditedSource && edit <= last; edit += WIDTH) {
      int from = edit == before ? start : edits[edit + END];
      int to = edit == last ? end : edits[edit + WIDTH + START];
      if (from < to && base.isMadeUp(after(edit, from), after(edit, to))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Change> changes() {
    List<Change> all = new ArrayList<>();
    for (Change below : base.changes()) {
      int end = fromBase(below.end);
      int start = below.start == below.end ? end : fromBase(below.start + 1) - 1;
      all.add(new Change(start, end, below.from, below.to));
    }
    for (int edit = 0; edit < count * WIDTH; edit += WIDTH) {
      if (edits[edit + KIND] != HIDDEN) {
        Span was = base.span(edits[edit + FROM], edits[edit + TO]);
        all.add(new Change(edits[edit + START], edits[edit + END], was.start(), was.end()));
      }
    }
    all.sort(Comparator.comparingInt(Change::start));
    return all;
  }

  @Override
  public Source slice(int start, int end) {
    Span span = span(start, end);
    return original().slice(span.start(), span.end());
  }

  @Override
  public long line(int offset) {
    return original().line(startOf(offset));
  }

  @Override
  public int column(int offset) {
    return original().column(startOf(offset));
  }

  @Override
  public String place(int offset) {
    return original().place(startOf(offset));
  }

  /** Collects edits from left to right. Offsets are those of the base, and no two edits overlap. */
  public static final class Builder {
    private final Source base;
    private final int origin;
    private final StringBuilder text;
    private int[] edits = new int[16 * WIDTH];
    private int size;
    private int copied;
    private boolean hasMarkers;

    public Builder(Source base) {
      this(base, 0, base.text().length());
    }

    /** Begins a source that has only the text from an offset on, with room for so many chars. */
    public Builder(Source base, int from, int capacity) {
      this.base = base;
      this.origin = from;
      this.copied = from;
      this.text = new StringBuilder(capacity);
      this.hasMarkers = base instanceof EditedSource edited && edited.hasMarkers;
    }

    /** Inserts, deletes or replaces. The new text counts as if it had been there. */
    public Builder replace(int from, int to, String with) {
      return add(from, to, with, from, REAL);
    }

    /** The same with text that no action may see, such as a name that stands for any. */
    public Builder makeUp(int from, int to, String with) {
      return add(from, to, with, from, MADE_UP);
    }

    /**
     * Inserts markers, which no action sees.
     *
     * @param nextToken where a span stands that begins with one of them, and an error about one
     */
    public Builder mark(int at, String markers, int nextToken) {
      hasMarkers = true;
      return add(at, at, markers, nextToken, HIDDEN);
    }

    /** Has the engines read a char where actions see another, or none. */
    public Builder disguise(int from, int to, char as) {
      return add(from, to, String.valueOf(as), from, HIDDEN);
    }

    private Builder add(int from, int to, String with, int begins, int kind) {
      text.append(base.text(), copied, from);
      copied = to;
      if (size == edits.length) {
        edits = Arrays.copyOf(edits, 2 * size);
      }
      edits[size + START] = text.length();
      edits[size + END] = text.append(with).length();
      edits[size + FROM] = from;
      edits[size + TO] = to;
      edits[size + BEGINS] = begins;
      edits[size + KIND] = kind;
      size += WIDTH;
      return this;
    }

    /** Returns the edited source, or the base if there is no edit. Nothing may be added after. */
    public Source build() {
      return build(base.text().length());
    }

    /** The same, without the text of the base from an offset on. */
    public Source build(int to) {
      if (size == 0 && origin == 0 && to == base.text().length()) {
        return base;
      }
      String edited = textUpTo(to);
      return new EditedSource(this, edited, edited, null);
    }

    /** Returns the edited text up to an offset of the base. Nothing may be added after. */
    public String textUpTo(int to) {
      return size == 0
          ? base.text().substring(origin, to)
          : text.append(base.text(), copied, to).toString();
    }

    /** Returns a source for that text in which the engines read a lexer's codes, char for char. */
    public Source buildCoded(
        String written, String codes, byte @Nullable [] lengths, Function<String, Source> lexer) {
      EditedSource coded = new EditedSource(this, written, codes, lexer);
      coded.tokenLengths = lengths;
      return coded;
    }
  }
}
