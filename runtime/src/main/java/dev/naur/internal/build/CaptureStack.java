package dev.naur.internal.build;

import dev.naur.Span;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.ActionFailure;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The builder's stack of captures. An action sees a window on it. */
final class CaptureStack implements Captures {
  static final int UNMARKED = -1;

  private final Source source;

  private @Nullable Object[] values = new Object[16];

  /** Three ints a slot: its number, start and end. */
  private int[] places = new int[values.length * 3];

  int size;

  // The slots that the running action sees, and the text of its alternative.
  private int from;
  private int to;
  private int wholeStart;
  private int wholeEnd;

  /** Whether an action is running, or has ended with an {@code Error}. */
  boolean inAction;

  CaptureStack(Source source) {
    this.source = source;
  }

  void add(int number, int start, int end, @Nullable Object value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
      places = Arrays.copyOf(places, values.length * 3);
    }
    places[size * 3] = number;
    places[size * 3 + 1] = start;
    places[size * 3 + 2] = end;
    values[size++] = value;
  }

  /** Captures the last value under a number. It is copied if it has one already. */
  void markLast(int number, int start, int end) {
    int last = (size - 1) * 3;
    if (places[last] != UNMARKED) {
      add(number, start, end, values[size - 1]);
    } else {
      places[last] = number;
      places[last + 1] = start;
      places[last + 2] = end;
    }
  }

  @Nullable Object slot(int index) {
    return values[index];
  }

  /** Runs an action on the slots from {@code base} up, and drops them. */
  @Nullable Object reduce(@Nullable Action action, int base, int start, int end)
      throws ActionFailure {
    from = base;
    to = size;
    wholeStart = start;
    wholeEnd = end;
    size = base;
    try {
      inAction = true;
      Object value = action == null ? null : action.apply(this);
      inAction = false;
      return value;
    } catch (ActionFailure e) {
      inAction = false;
      throw e;
    } catch (Exception e) {
      inAction = false;
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new ActionFailure(start, end, e);
    }
  }

  /** The number under which the running action sees its value of this index. */
  int numberAt(int index) {
    return places[(from + index) * 3];
  }

  int startAt(int index) {
    return places[(from + index) * 3 + 1];
  }

  int endAt(int index) {
    return places[(from + index) * 3 + 2];
  }

  private int find(int number) {
    for (int i = from; i < to; i++) {
      if (places[i * 3] == number) {
        return i;
      }
    }
    return -1;
  }

  int start(int mark) {
    return mark == WHOLE ? wholeStart : places[find(mark) * 3 + 1];
  }

  int end(int mark) {
    return mark == WHOLE ? wholeEnd : places[find(mark) * 3 + 2];
  }

  @Override
  public @Nullable Object value(int mark) {
    return values[find(mark)];
  }

  @Override
  public String text(int mark) {
    return source.text(start(mark), end(mark));
  }

  @Override
  public Span span(int mark) {
    return source.span(start(mark), end(mark));
  }

  @Override
  public <T> T convert(int mark, Conversion<T> conversion) throws ActionFailure {
    char[] text = text(mark).toCharArray();
    try {
      return conversion.apply(text, 0, text.length);
    } catch (RuntimeException e) {
      throw new ActionFailure(start(mark), end(mark), e);
    }
  }

  @Override
  public boolean taken(int number) {
    return find(number) >= 0;
  }

  @Override
  public <T extends @Nullable Object> List<T> list(int number, Element<T> element)
      throws Exception {
    List<T> list = new ArrayList<>();
    int outerFrom = from;
    int outerTo = to;
    for (int i = outerFrom; i < outerTo; i++) {
      if (places[i * 3] == number) {
        to = i;
        list.add(element.apply(this));
        from = i + 1;
      }
    }
    from = outerFrom;
    to = outerTo;
    return list;
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public @Nullable Object at(int index) {
    return values[from + index];
  }
}
