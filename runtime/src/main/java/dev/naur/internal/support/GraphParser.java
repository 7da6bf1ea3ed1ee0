package dev.naur.internal.support;

import static java.util.Objects.requireNonNull;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.graph.Shortcuts;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.result.Errors;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.result.SuccessImpl;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The front door: a parser is a graph and its limits. A grammar's entry makes its graph only when
 * its compiled rules are not enough. Graphs are built in {@link GraphFragment}, as verifying such
 * code here would load their classes.
 */
public final class GraphParser<T extends @Nullable Object> implements Parser<T> {
  /** A shorter input is parsed even on an interrupted thread. */
  private static final int LONG_INPUT = 1 << 16;

  /** Null for the defaults, whose classes a successful compiled parse then need not load. */
  private final @Nullable LimitsImpl limits;

  private final @Nullable Generated grammar;
  final int entry;
  final Output output;

  // Racing threads make equal immutable values.
  private volatile @Nullable GraphFragment piece;
  private volatile @Nullable Rule rule;

  GraphParser(
      @Nullable LimitsImpl limits,
      @Nullable Generated grammar,
      int entry,
      Output output,
      @Nullable GraphFragment piece) {
    this.limits = limits;
    this.grammar = grammar;
    this.entry = entry;
    this.output = output;
    this.piece = piece;
  }

  /** A parser whose value is made without any user's code, and cannot be refused. */
  public static <T extends @Nullable Object> Parser<T> of(Combinator graph, Action value) {
    return start(new GraphFragment(graph, 1, false, null).build(value));
  }

  /** A parser whose value may be refused. */
  public static <T extends @Nullable Object> Parser<T> rejecting(Combinator graph, Action value) {
    return start(new GraphFragment(graph, 1, true, null).build(value));
  }

  public static <T extends @Nullable Object> Parser<T> sequence(
      List<Parser<?>> parsers, Action value) {
    return start(GraphFragment.sequence(pieces(parsers)).build(value).acting());
  }

  public static <T extends @Nullable Object> Parser<T> choice(List<Parser<?>> parsers) {
    return start(GraphFragment.choice(pieces(parsers)));
  }

  public static <T extends @Nullable Object> Parser<T> lazy(Supplier<? extends Parser<?>> parser) {
    return start(GraphFragment.lazy(parser));
  }

  public static <T extends @Nullable Object> Parser<T> not(Parser<?> parser) {
    return start(piece(parser).around(Effect.NOT).giving(null));
  }

  public static <T extends @Nullable Object> Parser<T> lookahead(Parser<T> parser) {
    return start(piece(parser).around(Effect.PEEK));
  }

  public static <T extends @Nullable Object> Parser<T> primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<T>> function) {
    return start(GraphFragment.primitive(function));
  }

  private static <T extends @Nullable Object> Parser<T> start(GraphFragment piece) {
    return new GraphParser<>(null, null, 0, Output.VALUE, piece);
  }

  private <R extends @Nullable Object> Parser<R> derive(GraphFragment derived) {
    return new GraphParser<>(limits, null, 0, Output.VALUE, derived);
  }

  static GraphFragment piece(Parser<?> parser) {
    return ((GraphParser<?>) parser).piece();
  }

  private static List<GraphFragment> pieces(List<Parser<?>> parsers) {
    List<GraphFragment> pieces = new ArrayList<>();
    for (Parser<?> parser : parsers) {
      pieces.add(piece(parser));
    }
    return pieces;
  }

  GraphFragment piece() {
    GraphFragment known = piece;
    if (known == null) {
      known = requireNonNull(grammar).rules().entry(entry, output);
      piece = known;
    }
    return known;
  }

  Rule rule() {
    Rule known = rule;
    if (known == null) {
      known = grammar == null ? Rule.of(piece().graph) : grammar.rules().root(entry, output);
      rule = known;
    }
    return known;
  }

  LimitsImpl bounds() {
    return limits == null ? LimitsImpl.DEFAULT : limits;
  }

  int maxLength() {
    return limits == null ? Integer.MAX_VALUE : limits.maxLength();
  }

  /** Why the input is not to be parsed at all, or null. */
  @Nullable ParseError refusal(Source source, int from) {
    int length = source.text().length() - from;
    if (length > maxLength()) {
      return Errors.tooLong(source, from + maxLength(), maxLength());
    }
    return length > LONG_INPUT && Thread.currentThread().isInterrupted()
        ? Errors.interrupted(source, from)
        : null;
  }

  /** The compiled rules over a part of the input, if there are any that may be used. */
  @Nullable CompiledRules compiled(Source source, int from, int to) {
    return grammar == null ? null : grammar.over(source, limits, from, to);
  }

  /**
   * Parses a whole input. Where compiled rules succeed, it needs nothing of {@link ParseDriver}.
   */
  ParseResult<T> whole(Source source) {
    ParseError refusal = refusal(source, 0);
    if (refusal != null) {
      return new FailureImpl<>(refusal);
    }
    CompiledRules compiled = compiled(source, 0, source.text().length());
    int end = compiled == null ? Shortcuts.UNKNOWN : compiled.whole(entry, output);
    return compiled != null && end >= 0
        ? succeeded(compiled, source, end)
        : ParseDriver.decide(this, source, 0, true, compiled, end);
  }

  @SuppressWarnings("unchecked") // The entry was generated for a parser of T.
  ParseResult<T> succeeded(CompiledRules compiled, Source source, int end) {
    return new SuccessImpl<>((T) compiled.value, source, end);
  }

  @Override
  public ParseResult<T> parse(CharSequence input) {
    return whole(unnamed(input));
  }

  @Override
  public ParseResult<T> parse(CharSequence input, String sourceName) {
    return whole(new Source(input.toString(), sourceName));
  }

  @Override
  public ParseResult<T> parse(Path file) throws IOException {
    return parse(Decoder.read(file, null, maxLength()));
  }

  @Override
  public ParseResult<T> parse(Path file, Charset charset) throws IOException {
    return parse(Decoder.read(file, requireNonNull(charset), maxLength()));
  }

  private ParseResult<T> parse(ParseResult<Source> file) {
    return file instanceof ParseResult.Failure<?> unread
        ? new FailureImpl<>(unread.error())
        : whole(file.orElseThrow());
  }

  private static Source unnamed(CharSequence input) {
    return new Source(input.toString(), null);
  }

  @Override
  public ParseResult<T> parsePrefix(CharSequence input) {
    return parsePrefix(input, 0);
  }

  @Override
  public ParseResult<T> parsePrefix(CharSequence input, int from) {
    Objects.checkFromToIndex(from, input.length(), input.length());
    return ParseDriver.prefix(this, unnamed(input), from);
  }

  @Override
  public Stream<T> parseAll(CharSequence input) {
    return ParseStream.whole(this, unnamed(input));
  }

  @Override
  public Stream<ParseResult.Success<T>> parsePrefixes(CharSequence input) {
    return ParseStream.prefixes(this, unnamed(input));
  }

  @Override
  public boolean matches(CharSequence input) {
    return ParseDriver.matches(this, unnamed(input));
  }

  @Override
  public Stream<ParseResult<T>> parseLines(Path file) throws IOException {
    return LineStream.of(this, file);
  }

  @Override
  public Stream<ParseResult<T>> parseLines(Reader reader) {
    return LineStream.of(this, requireNonNull(reader));
  }

  @Override
  public Stream<T> stream(Reader reader) {
    return MatchStream.of(this, requireNonNull(reader));
  }

  @Override
  public Parser<T> withLimits(Limits limits) {
    return new GraphParser<>((LimitsImpl) requireNonNull(limits), grammar, entry, output, piece);
  }

  @Override
  public <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function) {
    return derive(piece().map(requireNonNull(function)));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> flatMap(
      Function<? super T, ? extends Parser<? extends R>> function) {
    return derive(piece().flatMap(requireNonNull(function)));
  }

  @Override
  public Parser<T> filter(Predicate<? super T> test) {
    return derive(piece().filter(requireNonNull(test)));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> as(R value) {
    return derive(piece().dropped().giving(value));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> then(Parser<R> next) {
    return derive(GraphFragment.sequence(List.of(piece().dropped(), piece(next))));
  }

  @Override
  public Parser<T> followedBy(Parser<?> next) {
    return derive(GraphFragment.sequence(List.of(piece(), piece(next).dropped())));
  }

  @Override
  public Parser<T> between(Parser<?> open, Parser<?> close) {
    return derive(
        GraphFragment.sequence(List.of(piece(open).dropped(), piece(), piece(close).dropped())));
  }

  @Override
  public Parser<T> or(Parser<? extends T> other) {
    return derive(GraphFragment.choice(List.of(piece(), piece(other))));
  }

  @Override
  public Parser<T> otherwise(Parser<? extends T> other) {
    return derive(piece().otherwise(piece(other)));
  }

  @Override
  public Parser<T> atomic() {
    return derive(piece().around(Effect.ATOMIC));
  }

  @Override
  public Parser<Optional<T>> optional() {
    return derive(piece().optional());
  }

  @Override
  public Parser<List<T>> many() {
    return derive(piece().list(null, 0));
  }

  @Override
  public Parser<List<T>> many1() {
    return derive(piece().list(null, 1));
  }

  @Override
  public Parser<List<T>> sepBy(Parser<?> separator) {
    return derive(piece().list(piece(separator).dropped(), 0));
  }

  @Override
  public Parser<List<T>> sepBy1(Parser<?> separator) {
    return derive(piece().list(piece(separator).dropped(), 1));
  }

  @Override
  public Parser<T> chainLeft(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return derive(piece().chainLeft(piece(operator)));
  }

  @Override
  public Parser<T> chainRight(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return derive(piece().chainRight(piece(operator)));
  }

  @Override
  public Parser<String> text() {
    return derive(piece().text());
  }

  @Override
  public Parser<T> named(String name) {
    return derive(piece().named(requireNonNull(name)));
  }
}
