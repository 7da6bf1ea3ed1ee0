package dev.naur;

import dev.naur.internal.parser.GraphParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads text into a value. A parser is immutable and safe to share between threads. It comes from a
 * {@link Grammar} or from {@link Parsers}, and the two kinds mix freely.
 *
 * <p>A parser stands for all its readings of an input, in order of preference: an earlier
 * alternative before a later one, and a longer repetition before a shorter one. Functions given to
 * it may run for readings that are later dropped, so they should have no side effects. If one
 * throws an exception for the chosen reading, the result is a {@code REJECTED} failure.
 *
 * @param <T> the type of the value
 */
public sealed interface Parser<T extends @Nullable Object> permits GraphParser {
  /** Returns the preferred parse of the whole input. */
  ParseResult<T> parse(CharSequence input);

  /** Returns the preferred parse of the whole input, which errors and spans call by this name. */
  ParseResult<T> parse(CharSequence input, String sourceName);

  /**
   * Returns the preferred parse of a file. It is read as UTF-8 unless a byte order mark says UTF-16
   * or UTF-32. The mark is dropped, and malformed bytes are a {@code MALFORMED_INPUT} failure.
   */
  ParseResult<T> parse(Path file) throws IOException;

  /** Returns the preferred parse of a file in this charset. */
  ParseResult<T> parse(Path file, Charset charset) throws IOException;

  /**
   * Returns the preferred parse of all that a stream gives, decoded as by {@link #parse(Path)}.
   * Reading stops soon after the limit on length is passed. The stream is left open.
   */
  ParseResult<T> parse(InputStream in) throws IOException;

  /**
   * Returns the preferred parse of all that a reader gives. Reading stops once the limit on length
   * is passed. The reader is left open.
   */
  ParseResult<T> parse(Reader reader) throws IOException;

  /**
   * Returns all errors of the input, and what could be built in spite of them. A parser made by
   * combinators gives the one error of {@code parse}.
   */
  Recovery<T> recover(CharSequence input);

  /** Recovers as {@link #recover(CharSequence)} does, from an input that has this name. */
  Recovery<T> recover(CharSequence input, String sourceName);

  /**
   * Recovers as {@link #recover(CharSequence)} does, from a file that {@link #parse(Path)} reads.
   */
  Recovery<T> recover(Path file) throws IOException;

  /**
   * Returns all that may stand at a cursor, sorted. It reads only the text before the cursor, and
   * recovers from errors in it.
   *
   * @throws IndexOutOfBoundsException if the offset is outside the text
   */
  List<Completion> complete(CharSequence text, int offset);

  /** Returns the preferred match of a beginning of the input. */
  ParseResult<T> parsePrefix(CharSequence input);

  /**
   * Returns the preferred match that starts at an offset. Offsets in the result count from the
   * start of the input.
   *
   * <p>A loop over one text takes linear time. If the text can change, such a loop shares one copy
   * of it until its length changes, or a part on which a match depends. Line numbers and {@code
   * rest()} are those of that copy.
   *
   * @throws IndexOutOfBoundsException if the offset is outside the input
   */
  ParseResult<T> parsePrefix(CharSequence input, int from);

  /**
   * Returns every parse of the whole input, lazily, the preferred one first. The stream throws
   * {@link ParseException} when it meets a limit or a parse whose action throws.
   */
  Stream<T> parseAll(CharSequence input);

  /** Returns every match of a beginning of the input, as {@link #parseAll} does for the whole. */
  Stream<ParseResult.Success<T>> parsePrefixes(CharSequence input);

  /**
   * Tells whether the input is in the language. It runs no action that the answer does not need.
   *
   * @throws ParseException if a limit is exceeded
   */
  boolean matches(CharSequence input);

  /**
   * Parses each line of a file on its own, lazily; a bad line is a failure and does not end the
   * stream. The file is decoded as by {@link #parse(Path)}. Limits and offsets count for each line,
   * and line numbers for the whole file. Closing the stream closes the file. A parallel stream
   * parses parts of the file side by side. If the thread is interrupted, the stream throws {@link
   * ParseException}.
   *
   * @throws IOException if the file cannot be opened; later, the stream throws {@link
   *     java.io.UncheckedIOException}
   */
  Stream<ParseResult<T>> parseLines(Path file) throws IOException;

  /** Parses each line of a reader, as {@link #parseLines(Path)} does. The reader is left open. */
  Stream<ParseResult<T>> parseLines(Reader reader);

  /**
   * Returns one preferred match after another, lazily, up to the end of input or to text there that
   * the grammar only skips. It waits for no more text than a match needs, and holds little more.
   * Limits and offsets count for each match, and lines and columns for the whole input.
   *
   * <p>The stream throws {@link ParseException} where there is no match or an empty one, or the
   * thread is interrupted, and {@link java.io.UncheckedIOException} if the reader fails. The reader
   * is left open.
   */
  Stream<T> stream(Reader reader);

  /**
   * Returns the same parser under other limits. A parser made by a method of this one keeps them.
   * In a parse, those of the outermost parser hold.
   */
  Parser<T> withLimits(Limits limits);

  /** Applies a function to the value. */
  <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function);

  /**
   * Goes on with a parser chosen by the value. The function sees every reading; one for which it or
   * an action throws is dropped.
   */
  <R extends @Nullable Object> Parser<R> flatMap(
      Function<? super T, ? extends Parser<? extends R>> function);

  /** Keeps the readings whose value passes a test. It sees every reading. */
  Parser<T> filter(Predicate<? super T> test);

  /** The same, where a refusal that ends the parse has this message. */
  Parser<T> filter(Predicate<? super T> test, String message);

  /** Replaces the value. */
  <R extends @Nullable Object> Parser<R> as(R value);

  /** Matches this and then another, and keeps the other's value. */
  <R extends @Nullable Object> Parser<R> then(Parser<R> next);

  /** Matches this and then another, and keeps this one's value. */
  Parser<T> followedBy(Parser<?> next);

  /** Matches this between two others, and keeps this one's value. */
  Parser<T> between(Parser<?> open, Parser<?> close);

  /** BNF's {@code |}: the readings of this, and then those of the other. */
  Parser<T> or(Parser<? extends T> other);

  /** The readings of this, or only if it has none, those of the other. */
  Parser<T> otherwise(Parser<? extends T> other);

  /** Keeps only the preferred match, so that nothing is given back. */
  Parser<T> atomic();

  /**
   * Matches this or nothing. The value is empty if this is absent, matched nothing or gave null.
   */
  Parser<Optional<T>> optional();

  /** Matches this any number of times. An iteration that would match nothing is not taken. */
  Parser<List<T>> many();

  /** Matches this at least once. */
  Parser<List<T>> many1();

  /** Matches this any number of times, with a separator between. */
  Parser<List<T>> sepBy(Parser<?> separator);

  /** Matches this at least once, with a separator between. */
  Parser<List<T>> sepBy1(Parser<?> separator);

  /** Matches operands with operators between, and groups them to the left: {@code (a-b)-c}. */
  Parser<T> chainLeft(Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator);

  /** Matches operands with operators between, and groups them to the right: {@code a^(b^c)}. */
  Parser<T> chainRight(Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator);

  /** Replaces the value by the text that was matched. */
  Parser<String> text();

  /** Makes errors expect this name where the parser fails at its start. */
  Parser<T> named(String name);
}
