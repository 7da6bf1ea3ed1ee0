package dev.naur.internal.graph;

import dev.naur.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an action may read. Generated actions go by marks, hand-written parsers by position. */
public interface Captures {
  /** The mark of the whole alternative. */
  int WHOLE = 0;

  @Nullable Object value(int mark);

  String text(int mark);

  Span span(int mark);

  /** The marked text, converted. A failure is reported at that text. */
  <T> T convert(int mark, Conversion<T> conversion) throws ActionFailure;

  /** Whether the branch or iteration with this number matched. */
  boolean taken(int number);

  /** A new list with an element for each iteration with this number. */
  <T extends @Nullable Object> List<T> list(int number, Element<T> element) throws Exception;

  /** How many values there are. */
  int size();

  @Nullable Object at(int index);

  /** Turns text into a value. */
  @FunctionalInterface
  interface Conversion<T> {
    T apply(char[] text, int start, int end);
  }

  /** Makes an element from what one iteration captured. */
  @FunctionalInterface
  interface Element<T extends @Nullable Object> {
    T apply(Captures iteration) throws Exception;
  }
}
