package dev.naur.internal.result;

import dev.naur.ParseResult;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value, and where its match ended. */
public final class SuccessImpl<T extends @Nullable Object> implements ParseResult.Success<T> {
  private final T value;
  private final Source source;
  private final int end;

  /** The value is null only where an action returned null. */
  @SuppressWarnings("NullAway") // Then T is a nullable type.
  public SuccessImpl(@Nullable T value, Source source, int end) {
    this.value = value;
    this.source = source;
    this.end = end;
  }

  /** The same with the end and the rest of the user's text, where the engines have read another. */
  public static <T extends @Nullable Object> ParseResult<T> forUser(ParseResult<T> result) {
    return result instanceof SuccessImpl<T> own
        ? new SuccessImpl<>(own.value, own.source.original(), own.source.endOf(own.end))
        : result;
  }

  @Override
  public T value() {
    return value;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public String rest() {
    return source.text().substring(end);
  }

  @Override
  public boolean isSuccess() {
    return true;
  }

  @Override
  public <R extends @Nullable Object> ParseResult<R> map(
      Function<? super T, ? extends R> function) {
    return new SuccessImpl<>(function.apply(value), source, end);
  }

  @Override
  public T orElse(T other) {
    return value;
  }

  @Override
  public Optional<T> toOptional() {
    return Optional.ofNullable(value);
  }

  @Override
  public T orElseThrow() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuccessImpl<?> success
        && end == success.end
        && Objects.equals(value, success.value)
        && (source == success.source || rest().equals(success.rest()));
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(value) + end;
  }

  @Override
  public String toString() {
    String rest = Escapes.quoteShort(source.text(), end, source.text().length());
    return "Success[value=" + value + ", end=" + end + ", rest=" + rest + "]";
  }
}
