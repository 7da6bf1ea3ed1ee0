package dev.naur.internal.parser;

import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;

/**
 * Ends a stream whose thread is interrupted. A short parse never looks at the flag, so a million
 * short lines would run to their end; and a failure for each of them would too.
 */
final class Interrupts {
  private Interrupts() {}

  static boolean isSet() {
    return Thread.currentThread().isInterrupted();
  }

  /** Throws the error of an interrupt, at the start of the text that was to be parsed next. */
  static RuntimeException stop(Source next) {
    return new FailureImpl<RuntimeException>(Errors.interrupted(next, 0)).orElseThrow();
  }

  /** What to throw for a read that failed, perhaps because it was interrupted. */
  static RuntimeException unchecked(IOException e, Source next) {
    return e instanceof ClosedByInterruptException || isSet()
        ? stop(next)
        : new UncheckedIOException(e);
  }
}
