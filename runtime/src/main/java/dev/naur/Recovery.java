package dev.naur;

import dev.naur.internal.result.RecoveryImpl;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All errors of an input, and what could be built in spite of them.
 *
 * <pre>{@code
 * Recovery<List<Stat>> script = parser.recover(path);
 * script.errors().forEach(error -> System.err.println(error.render()));
 * script.value().ifPresent(linter::check);
 * }</pre>
 */
public sealed interface Recovery<T extends @Nullable Object> permits RecoveryImpl {
  /**
   * Returns every error, in input order, and none where {@code parse} succeeds. Rejections by
   * actions are among them. If a limit was met, the last is a {@link
   * ParseError.Kind#LIMIT_EXCEEDED}.
   */
  List<ParseError> errors();

  /**
   * Returns what could be built. Where a value is lacking or was rejected, the nearest enclosing
   * rule with a {@link Missing} stand-in gives that, unless an iteration or an option is nearer,
   * which is then left out. Failing both, or if the value is null, this is empty. A {@link Node} is
   * always there.
   */
  Optional<T> value();

  /** Returns the input with all repairs made. It is in the language, unless a limit was met. */
  String repairedText();
}
