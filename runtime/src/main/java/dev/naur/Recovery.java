package dev.naur;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All errors of an input, and what could be built in spite of them. */
public interface Recovery<T extends @Nullable Object> {
  /** Returns every error, in input order. */
  List<ParseError> errors();

  /** Returns what could be built. */
  Optional<T> value();

  /** Returns the input with all repairs made. */
  String repairedText();
}
