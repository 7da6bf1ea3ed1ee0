package dev.naur.internal.support;

import static java.util.Objects.requireNonNull;

import dev.naur.Limits;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Combinator;
import dev.naur.internal.graph.Combinator.Around;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Bounds;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.result.Failed;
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
 * its compiled rules are not enough.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // The graph holds Objects; these methods type them.
public final class GraphParser<T extends @Nullable Object> implements Parser<T> {
  private static final int MANY = Combinator.UNBOUNDED;

  final Bounds bounds;
  final @Nullable Generated grammar;
  final int entry;
  final Output output;

  // Racing threads make equal immutable values.
  private volatile @Nullable Piece piece;
  private volatile @Nullable Rule rule;

  GraphParser(
      Bounds bounds, @Nullable Generated grammar, int entry, Output output, @Nullable Piece piece) {
    this.bounds = bounds;
    this.grammar = grammar;
    this.entry = entry;
    this.output = output;
    this.piece = piece;
  }

  /** A parser whose value is made without any user's code, and cannot be refused. */
  public static <T extends @Nullable Object> Parser<T> of(Combinator graph, Action value) {
    return start(new Piece(graph, 1, false, null).build(value));
  }

  /** A parser whose value may be refused. */
  public static <T extends @Nullable Object> Parser<T> rejecting(Combinator graph, Action value) {
    return start(new Piece(graph, 1, true, null).build(value));
  }

  public static <T extends @Nullable Object> Parser<T> sequence(
      List<Parser<?>> parsers, Action value) {
    return start(Piece.sequence(pieces(parsers)).build(value).acting());
  }

  public static <T extends @Nullable Object> Parser<T> choice(List<Parser<?>> parsers) {
    return start(Piece.of(pieces(parsers), GraphParser::flatChoice));
  }

  public static <T extends @Nullable Object> Parser<T> lazy(Supplier<? extends Parser<?>> parser) {
    Supplier<Combinator> graph =
        () -> piece(requireNonNull(parser.get(), "the supplier of a lazy parser gave null")).graph;
    return start(new Piece(new Rule(Rule.Kind.LAZY, graph), 1, true, null));
  }

  public static <T extends @Nullable Object> Parser<T> not(Parser<?> parser) {
    return start(piece(parser).around(Effect.NOT).build(all -> null));
  }

  public static <T extends @Nullable Object> Parser<T> lookahead(Parser<T> parser) {
    return start(piece(parser).around(Effect.PEEK));
  }

  public static <T extends @Nullable Object> Parser<T> primitive(
      BiFunction<CharSequence, Integer, ? extends ParseResult<T>> function) {
    return start(new Piece(new Combinator.Primitive(function), 1, false, null));
  }

  private static <T extends @Nullable Object> Parser<T> start(Piece piece) {
    return new GraphParser<>(Bounds.DEFAULT, null, 0, Output.VALUE, piece);
  }

  private <R extends @Nullable Object> Parser<R> derive(Piece derived) {
    return new GraphParser<>(bounds, null, 0, Output.VALUE, derived);
  }

  static Piece piece(Parser<?> parser) {
    return ((GraphParser<?>) parser).piece();
  }

  private static List<Piece> pieces(List<Parser<?>> parsers) {
    return parsers.stream().map(parser -> piece(parser)).toList();
  }

  private static Combinator flatChoice(List<Combinator> branches) {
    List<Combinator> flat = new ArrayList<>();
    for (Combinator branch : branches) {
      flat.addAll(branch instanceof Combinator.Choice inner ? inner.branches() : List.of(branch));
    }
    return new Combinator.Choice(flat);
  }

  Piece piece() {
    Piece known = piece;
    if (known == null) {
      known = grammar.rules().entry(entry, output);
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

  @Override
  public ParseResult<T> parse(CharSequence input) {
    return Parsing.whole(this, new Source(input.toString(), null));
  }

  @Override
  public ParseResult<T> parse(CharSequence input, String sourceName) {
    return Parsing.whole(this, new Source(input.toString(), sourceName));
  }

  @Override
  public ParseResult<T> parse(Path file) throws IOException {
    return parse(Decoder.read(file, null, bounds.maxLength()));
  }

  @Override
  public ParseResult<T> parse(Path file, Charset charset) throws IOException {
    return parse(Decoder.read(file, requireNonNull(charset), bounds.maxLength()));
  }

  private ParseResult<T> parse(Decoder.Decoded file) {
    ParseError error = file.error();
    return error != null ? new Failed<>(error) : Parsing.whole(this, file.source());
  }

  @Override
  public ParseResult<T> parsePrefix(CharSequence input) {
    return parsePrefix(input, 0);
  }

  @Override
  public ParseResult<T> parsePrefix(CharSequence input, int from) {
    Objects.checkFromToIndex(from, input.length(), input.length());
    return Parsing.prefix(this, new Source(input.toString(), null), from);
  }

  @Override
  public Stream<T> parseAll(CharSequence input) {
    return Readings.of(this, new Source(input.toString(), null), true).map(all -> all.value());
  }

  @Override
  public Stream<ParseResult.Success<T>> parsePrefixes(CharSequence input) {
    return Readings.of(this, new Source(input.toString(), null), false);
  }

  @Override
  public boolean matches(CharSequence input) {
    return Parsing.matches(this, new Source(input.toString(), null));
  }

  @Override
  public Stream<ParseResult<T>> parseLines(Path file) throws IOException {
    return Lines.of(this, file);
  }

  @Override
  public Stream<ParseResult<T>> parseLines(Reader reader) {
    return Lines.of(this, requireNonNull(reader));
  }

  @Override
  public Stream<T> stream(Reader reader) {
    return Matches.of(this, requireNonNull(reader));
  }

  @Override
  public Parser<T> withLimits(Limits limits) {
    return new GraphParser<>((Bounds) requireNonNull(limits), grammar, entry, output, piece);
  }

  @Override
  public <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function) {
    requireNonNull(function);
    return derive(piece().build(all -> function.apply((T) all.at(0))).acting());
  }

  @Override
  public <R extends @Nullable Object> Parser<R> flatMap(
      Function<? super T, ? extends Parser<? extends R>> function) {
    requireNonNull(function);
    Function<Object, Rule> next = value -> ((GraphParser<?>) function.apply((T) value)).rule();
    return derive(piece().with(item -> new Combinator.Bind(item, null, next)).acting());
  }

  @Override
  public Parser<T> filter(Predicate<? super T> test) {
    Predicate<Object> filter = (Predicate<Object>) requireNonNull(test);
    return derive(piece().with(item -> new Combinator.Bind(item, filter, null)));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> as(R value) {
    return derive(piece().dropped().build(all -> value));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> then(Parser<R> next) {
    return derive(Piece.sequence(List.of(piece().dropped(), piece(next))));
  }

  @Override
  public Parser<T> followedBy(Parser<?> next) {
    return derive(Piece.sequence(List.of(piece(), piece(next).dropped())));
  }

  @Override
  public Parser<T> between(Parser<?> open, Parser<?> close) {
    return derive(Piece.sequence(List.of(piece(open).dropped(), piece(), piece(close).dropped())));
  }

  @Override
  public Parser<T> or(Parser<? extends T> other) {
    return derive(Piece.of(List.of(piece(), piece(other)), GraphParser::flatChoice));
  }

  @Override
  public Parser<T> otherwise(Parser<? extends T> other) {
    return derive(
        Piece.of(
            List.of(piece(), piece(other)),
            both -> new Combinator.Otherwise(both.get(0), both.get(1))));
  }

  @Override
  public Parser<T> atomic() {
    return derive(piece().around(Effect.ATOMIC));
  }

  @Override
  public Parser<Optional<T>> optional() {
    return derive(
        piece()
            .repeat(null, 0, 1)
            .build(all -> Optional.ofNullable(all.size() == 0 ? null : all.at(0))));
  }

  @Override
  public Parser<List<T>> many() {
    return list(null, 0);
  }

  @Override
  public Parser<List<T>> many1() {
    return list(null, 1);
  }

  @Override
  public Parser<List<T>> sepBy(Parser<?> separator) {
    return list(piece(separator).dropped(), 0);
  }

  @Override
  public Parser<List<T>> sepBy1(Parser<?> separator) {
    return list(piece(separator).dropped(), 1);
  }

  private Parser<List<T>> list(@Nullable Piece separator, int min) {
    return derive(piece().repeat(separator, min, MANY).build(GraphParser::toList));
  }

  private static List<@Nullable Object> toList(Captures all) {
    List<@Nullable Object> list = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      list.add(all.at(i));
    }
    return list;
  }

  @Override
  public Parser<T> chainLeft(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return chain(
        operator,
        all -> {
          Object left = all.at(0);
          for (int i = 1; i < all.size(); i += 2) {
            left = combine(all.at(i), left, all.at(i + 1));
          }
          return left;
        });
  }

  @Override
  public Parser<T> chainRight(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return chain(
        operator,
        all -> {
          Object right = all.at(all.size() - 1);
          for (int i = all.size() - 2; i > 0; i -= 2) {
            right = combine(all.at(i), all.at(i - 1), right);
          }
          return right;
        });
  }

  private Parser<T> chain(Parser<?> operator, Action fold) {
    return derive(piece().repeat(piece(operator), 1, MANY).build(fold).acting());
  }

  private static Object combine(Object operator, Object left, Object right) {
    return ((BiFunction<Object, Object, Object>) operator).apply(left, right);
  }

  @Override
  public Parser<String> text() {
    return derive(piece().dropped().build(all -> all.text(Captures.WHOLE)));
  }

  @Override
  public Parser<T> named(String name) {
    requireNonNull(name);
    return derive(piece().with(item -> new Around(Effect.NAMED, item, name, null, 0)));
  }
}
