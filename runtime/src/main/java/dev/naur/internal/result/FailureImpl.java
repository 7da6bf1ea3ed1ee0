package dev.naur.internal.result;

import dev.naur.ParseError;
import dev.naur.ParseResult;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An error in the place of a value. */
public final class FailureImpl<T extends @Nullable Object> implements ParseResult.Failure<T> {
  private final ParseError error;

  /** Wraps an error from {@link Errors}. */
  public FailureImpl(ParseError error) {
    this.error = error;
  }

  @Override
  public ParseError error() {
    return error;
  }

  @Override
  public boolean isSuccess() {
    return false;
  }

  @Override
  public <R extends @Nullable Object> ParseResult<R> map(
      Function<? super T, ? extends R> function) {
    Objects.requireNonNull(function, "function");
    return new FailureImpl<>(error);
  }

  @Override
  public T orElse(T other) {
    return other;
  }

  @Override
  public Optional<T> toOptional() {
    return Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FailureImpl<?> failure && error.equals(failure.error);
  }

  @Override
  public int hashCode() {
    return error.hashCode();
  }

  @Override
  public String toString() {
    return "Failure[" + error + "]";
  }
}
