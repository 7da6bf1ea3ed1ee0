package dev.naur.bench;

import org.jspecify.annotations.Nullable;

/** What is timed: from a text to its value, or to a verdict. */
public interface Reading {
  @Nullable Object read(String text) throws Exception;
}
