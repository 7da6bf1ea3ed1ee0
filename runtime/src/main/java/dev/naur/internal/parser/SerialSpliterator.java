package dev.naur.internal.parser;

import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * Elements that can only be found one after another. It never splits. The JDK's base class would,
 * by reading ever larger batches ahead: for {@code parallel().limit(2)} on {@code 1;2;?} it would
 * come to the {@code ?}, and throw.
 */
abstract class SerialSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  @Override
  public final @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public final long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public final int characteristics() {
    return ORDERED;
  }
}
