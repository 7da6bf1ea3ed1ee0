package dev.naur.internal.graph;

import org.jspecify.annotations.Nullable;

/** Makes a value from what was captured. */
@FunctionalInterface
public interface Action {
  @Nullable Object apply(Captures captures) throws Exception;
}
