package dev.naur.internal.result;

import dev.naur.Completion;
import dev.naur.Span;
import dev.naur.internal.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The one implementation of {@link Completion}. */
public record CompletionImpl(
    Kind kind, String text, Span replaces, List<String> rules, Optional<String> label)
    implements Completion {
  public static final Comparator<Completion> ORDER =
      Comparator.comparing(Completion::kind)
          .thenComparing(Completion::text)
          .thenComparing(
              completion -> completion.rules().isEmpty() ? "" : completion.rules().get(0))
          .thenComparing(completion -> completion.label().orElse(""));

  /** A longer run of letters is not searched for where a literal may have begun. */
  private static final int MAX_WORD = 256;

  /** Where the letters, digits and underscores at the end of a text begin. */
  public static int wordStart(String text) {
    int start = text.length();
    while (start > 0
        && text.length() - start < MAX_WORD
        && Words.isPart(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    return start;
  }

  @Override
  public String toString() {
    return kind == Kind.LITERAL
        ? "'" + text + "'"
        : label.map(name -> name + ":").orElse("") + "<" + text + ">";
  }
}
