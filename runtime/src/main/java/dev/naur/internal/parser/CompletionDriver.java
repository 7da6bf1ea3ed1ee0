package dev.naur.internal.parser;

import dev.naur.Completion;
import java.util.List;

/** Finds what may stand at a cursor. */
final class CompletionDriver {
  private CompletionDriver() {}

  static List<Completion> complete(GraphParser<?> parser, CharSequence text, int offset) {
    return List.of();
  }
}
