package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.Recovery;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a recovery. */
public record RecoveryImpl<T extends @Nullable Object>(
    List<ParseError> errors, Optional<T> value, String repairedText) implements Recovery<T> {
  public RecoveryImpl {
    errors = List.copyOf(errors);
  }

  @Override
  public String toString() {
    return "Recovery[errors=" + errors + ", value=" + value + "]";
  }
}
