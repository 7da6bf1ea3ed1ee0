package dev.naur.bench;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is timed: from a text to its value, or to a verdict. */
public interface Reading {
  @Nullable Object read(String text) throws Exception;

  /** One timed pass. */
  default void readAll(List<String> texts, Consumer<@Nullable Object> sink) throws Exception {
    for (String text : texts) {
      sink.accept(read(text));
    }
  }
}
