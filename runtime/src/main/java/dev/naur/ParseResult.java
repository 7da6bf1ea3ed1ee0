package dev.naur;

import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.SuccessImpl;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a parse: a {@link Success} with a value, or a {@link Failure} with an error.
 *
 * <pre>{@code
 * if (parser.parse(text) instanceof ParseResult.Failure<?> failure) {
 *   System.err.println(failure.error().render());
 * }
 * }</pre>
 *
 * @param <T> the type of the value, which is null if an action returned null
 */
public sealed interface ParseResult<T extends @Nullable Object> {
  /** Tells whether this is a {@link Success}. */
  boolean isSuccess();

  /** Applies a function to the value, if there is one. What the function throws propagates. */
  <R extends @Nullable Object> ParseResult<R> map(Function<? super T, ? extends R> function);

  /** Returns the value, even a null one, or {@code other} if the parse failed. */
  T orElse(T other);

  /** Returns the value, or nothing if it is null or the parse failed. */
  Optional<T> toOptional();

  /**
   * Returns the value.
   *
   * @throws ParseException if the parse failed
   */
  T orElseThrow();

  /**
   * A parse that matched. Successes are equal where their values, ends and rests are.
   *
   * @param <T> the type of the value
   */
  sealed interface Success<T extends @Nullable Object> extends ParseResult<T> permits SuccessImpl {
    /** Returns the value of the match. */
    T value();

    /** Returns the offset after the match. */
    int end();

    /** Returns the input from {@link #end} on. Each call copies it. */
    String rest();
  }

  /**
   * A parse that failed. Failures are equal where their errors are.
   *
   * @param <T> the type that the value would have had
   */
  sealed interface Failure<T extends @Nullable Object> extends ParseResult<T> permits FailureImpl {
    /** Returns why and where the parse failed. */
    ParseError error();

    @Override
    default T orElseThrow() {
      throw new ParseException(error());
    }
  }
}
