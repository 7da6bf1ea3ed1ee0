package dev.naur;

import static java.util.Objects.requireNonNull;

import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Chars;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Combinator.Repeat;
import dev.naur.internal.parser.Factories;
import dev.naur.internal.text.Conversions;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parsers that hand-written ones start from. A single character is a {@code String} of one code
 * point. A test of code points must give the same answer each time, as it may be asked in advance.
 */
public final class Parsers {
  private Parsers() {}

  /** Matches nothing, and gives this value. */
  public static <T extends @Nullable Object> Parser<T> pure(T value) {
    return Factories.of(Combinator.EMPTY, all -> value);
  }

  /** Never matches. Errors say that this was expected. */
  public static <T extends @Nullable Object> Parser<T> fail(String expected) {
    return Factories.of(new Chars(c -> false, requireNonNull(expected)), all -> null);
  }

  /** Matches the end of input, and gives null. */
  public static Parser<@Nullable Void> eof() {
    return Factories.of(Combinator.Signal.END, all -> null);
  }

  /** Matches any one code point. */
  public static Parser<String> anyChar() {
    return one(c -> true, "any character");
  }

  /** Matches this code point. */
  public static Parser<String> is(int codePoint) {
    return string(Character.toString(codePoint));
  }

  /** Matches one code point that passes a test. {@link Parser#named} gives it a name in errors. */
  public static Parser<String> satisfy(IntPredicate test) {
    return one(requireNonNull(test), "another character");
  }

  /** Matches this text. */
  public static Parser<String> string(String text) {
    return text.isEmpty()
        ? pure(text)
        : Factories.of(new Combinator.Literal(text, null, false), all -> text);
  }

  /** Matches all the code points that pass a test, perhaps none, and gives none back. */
  public static Parser<String> takeWhile(IntPredicate test) {
    return text(new Around(Effect.ATOMIC, repeat(new Chars(requireNonNull(test), null), 0)));
  }

  /** Matches an ASCII digit. */
  public static Parser<String> digit() {
    return one(Parsers::isDigit, "digit");
  }

  /** Matches a letter of any script. */
  public static Parser<String> letter() {
    return one(Character::isLetter, "letter");
  }

  /** Matches a lower-case letter of any script. */
  public static Parser<String> lower() {
    return one(Character::isLowerCase, "lower-case letter");
  }

  /** Matches an upper-case letter of any script. */
  public static Parser<String> upper() {
    return one(Character::isUpperCase, "upper-case letter");
  }

  /** Matches what {@link #letter} or {@link #digit} does. */
  public static Parser<String> alphanumeric() {
    return one(c -> isDigit(c) || Character.isLetter(c), "letter or digit");
  }

  /** Matches all the white space here, perhaps none, line breaks too. */
  public static Parser<String> spaces() {
    return takeWhile(Character::isWhitespace);
  }

  /** Matches an optional sign and all the ASCII digits here. An overflow is {@code REJECTED}. */
  public static Parser<Integer> integer() {
    Combinator sign =
        new Repeat(new Chars(c -> c == '-' || c == '+', null), Combinator.EMPTY, 0, 1);
    Combinator number =
        new Combinator.Sequence(List.of(sign, repeat(new Chars(Parsers::isDigit, "digit"), 1)));
    return Factories.rejecting(
        new Around(Effect.LONGEST, number, "integer", null, 0),
        all -> all.convert(Captures.WHOLE, Conversions::toInt));
  }

  /** Matches a parser, and drops the white space before and after it. */
  public static <T extends @Nullable Object> Parser<T> token(Parser<T> parser) {
    Parser<String> spaces = spaces();
    return parser.between(spaces, spaces);
  }

  /** Matches two parsers in a row, and combines their values. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value is its parser's.
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Parser<R> seq(
          Parser<A> a, Parser<B> b, BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function);
    return Factories.sequence(List.of(a, b), all -> function.apply((A) all.at(0), (B) all.at(1)));
  }

  /** Matches three parsers in a row, and combines their values. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value is its parser's.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Parser<R> seq(
          Parser<A> a,
          Parser<B> b,
          Parser<C> c,
          Function3<? super A, ? super B, ? super C, ? extends R> function) {
    requireNonNull(function);
    return Factories.sequence(
        List.of(a, b, c), all -> function.apply((A) all.at(0), (B) all.at(1), (C) all.at(2)));
  }

  /** Matches four parsers in a row, and combines their values. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value is its parser's.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Parser<R> seq(
          Parser<A> a,
          Parser<B> b,
          Parser<C> c,
          Parser<D> d,
          Function4<? super A, ? super B, ? super C, ? super D, ? extends R> function) {
    requireNonNull(function);
    return Factories.sequence(
        List.of(a, b, c, d),
        all -> function.apply((A) all.at(0), (B) all.at(1), (C) all.at(2), (D) all.at(3)));
  }

  /** Matches five parsers in a row, and combines their values. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value is its parser's.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          R extends @Nullable Object>
      Parser<R> seq(
          Parser<A> a,
          Parser<B> b,
          Parser<C> c,
          Parser<D> d,
          Parser<E> e,
          Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends R> function) {
    requireNonNull(function);
    return Factories.sequence(
        List.of(a, b, c, d, e),
        all ->
            function.apply(
                (A) all.at(0), (B) all.at(1), (C) all.at(2), (D) all.at(3), (E) all.at(4)));
  }

  /** Matches six parsers in a row, and combines their values. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Each value is its parser's.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          E extends @Nullable Object,
          F extends @Nullable Object,
          R extends @Nullable Object>
      Parser<R> seq(
          Parser<A> a,
          Parser<B> b,
          Parser<C> c,
          Parser<D> d,
          Parser<E> e,
          Parser<F> f,
          Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends R>
              function) {
    requireNonNull(function);
    return Factories.sequence(
        List.of(a, b, c, d, e, f),
        all ->
            function.apply(
                (A) all.at(0),
                (B) all.at(1),
                (C) all.at(2),
                (D) all.at(3),
                (E) all.at(4),
                (F) all.at(5)));
  }

  /** Matches two parsers in a row, and gives both values. */
  public static <A extends @Nullable Object, B extends @Nullable Object>
      Parser<Map.Entry<A, B>> pair(Parser<A> first, Parser<B> second) {
    return seq(first, second, AbstractMap.SimpleImmutableEntry::new);
  }

  /** Has the readings of each alternative in turn, as {@link Parser#or} does. */
  @SafeVarargs
  public static <T extends @Nullable Object> Parser<T> choice(Parser<? extends T>... alternatives) {
    List<Parser<?>> all = new ArrayList<>();
    for (Parser<?> alternative : alternatives) {
      all.add(alternative);
    }
    return Factories.choice(all);
  }

  /**
   * Stands for a parser that does not exist yet, so that parsers can be recursive. A parse that
   * meets left recursion throws {@link IllegalStateException}: use {@link Parser#chainLeft}.
   */
  public static <T extends @Nullable Object> Parser<T> lazy(
      Supplier<? extends Parser<? extends T>> parser) {
    return Factories.lazy(requireNonNull(parser));
  }

  /** Matches nothing, and gives null, unless the parser matches here. */
  public static Parser<@Nullable Void> not(Parser<?> parser) {
    return Factories.not(parser);
  }

  /** Matches nothing, if the parser matches here, and gives the value of its preferred match. */
  public static <T extends @Nullable Object> Parser<T> lookahead(Parser<T> parser) {
    return Factories.lookahead(parser);
  }

  /**
   * Matches by a function from the whole input and an offset to a result. The function makes its
   * result with another parser: {@code pure(value).parsePrefix(input, end)} is a success that ends
   * at {@code end}, and {@code fail("a date").parsePrefix(input, offset)} a failure.
   */
  public static <T extends @Nullable Object> Parser<T> primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<T>> function) {
    return Factories.primitive(requireNonNull(function));
  }

  private static Parser<String> one(IntPredicate test, String shown) {
    return text(new Chars(test, shown));
  }

  private static Parser<String> text(Combinator combinator) {
    return Factories.of(combinator, all -> all.text(Captures.WHOLE));
  }

  private static Combinator repeat(Combinator item, int min) {
    return new Repeat(item, Combinator.EMPTY, min, Combinator.UNBOUNDED);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** What {@code seq} of three parsers takes. */
  @FunctionalInterface
  public interface Function3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    /** Combines the values. */
    R apply(A a, B b, C c);
  }

  /** What {@code seq} of four parsers takes. */
  @FunctionalInterface
  public interface Function4<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      D extends @Nullable Object,
      R extends @Nullable Object> {
    /** Combines the values. */
    R apply(A a, B b, C c, D d);
  }

  /** What {@code seq} of five parsers takes. */
  @FunctionalInterface
  public interface Function5<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      D extends @Nullable Object,
      E extends @Nullable Object,
      R extends @Nullable Object> {
    /** Combines the values. */
    R apply(A a, B b, C c, D d, E e);
  }

  /** What {@code seq} of six parsers takes. */
  @FunctionalInterface
  public interface Function6<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      D extends @Nullable Object,
      E extends @Nullable Object,
      F extends @Nullable Object,
      R extends @Nullable Object> {
    /** Combines the values. */
    R apply(A a, B b, C c, D d, E e, F f);
  }
}
