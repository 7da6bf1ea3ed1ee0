package dev.naur.internal.parser;

import dev.naur.Recovery;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Takes an input with errors to recovery. */
@SuppressWarnings("DoNotCallSuggester")
final class RecoveryDriver {
  private RecoveryDriver() {}

  static <T extends @Nullable Object> Recovery<T> recover(GraphParser<T> parser, Source source) {
    throw new UnsupportedOperationException();
  }

  static <T extends @Nullable Object> Recovery<T> recover(GraphParser<T> parser, Path file)
      throws IOException {
    throw new UnsupportedOperationException();
  }
}
