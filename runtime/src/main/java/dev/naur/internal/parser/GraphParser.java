package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.Completion;
import dev.naur.Limits;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.internal.graph.Combinator.Effect;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.result.FailureImpl;
import dev.naur.internal.result.LimitsImpl;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.support.Generated;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The front door: a parser is a graph and its limits. A grammar's entry makes its graph only when
 * its compiled rules are not enough. Graphs are built in {@link GraphFragment}, as verifying such
 * code here would load their classes.
 */
public final class GraphParser<T extends @Nullable Object> implements Parser<T> {
  private final LimitsImpl limits;

  /** The generated object of which it is an entry, if any. */
  private final @Nullable Generated grammar;

  /** The rules of which it is an entry, if they belong to no generated object. */
  private final @Nullable RuleSet loaded;

  final int entry;
  private final Output output;

  // Racing threads make equal immutable values.
  private volatile @Nullable GraphFragment fragment;
  private volatile @Nullable Rule rule;

  private GraphParser(LimitsImpl limits, GraphFragment fragment) {
    this(limits, null, null, 0, Output.VALUE);
    this.fragment = fragment;
  }

  private GraphParser(
      LimitsImpl limits,
      @Nullable Generated grammar,
      @Nullable RuleSet loaded,
      int entry,
      Output output) {
    this.limits = limits;
    this.grammar = grammar;
    this.loaded = loaded;
    this.entry = entry;
    this.output = output;
  }

  /** An entry of a generated class. */
  public static <T extends @Nullable Object> Parser<T> entry(
      Generated grammar, int entry, Output output) {
    return new GraphParser<>(LimitsImpl.DEFAULT, grammar, null, entry, output);
  }

  /** An entry of a grammar that was loaded without generating code. */
  public static <T extends @Nullable Object> Parser<T> entry(
      RuleSet rules, int entry, Output output) {
    return new GraphParser<>(LimitsImpl.DEFAULT, null, rules, entry, output);
  }

  static <T extends @Nullable Object> Parser<T> start(GraphFragment fragment) {
    return new GraphParser<>(LimitsImpl.DEFAULT, fragment);
  }

  private <R extends @Nullable Object> Parser<R> derive(GraphFragment derived) {
    return new GraphParser<>(limits, derived);
  }

  static GraphFragment fragment(Parser<?> parser) {
    return ((GraphParser<?>) parser).fragment();
  }

  /** The rules of which it is an entry, or null if it was made by combinators. */
  @Nullable RuleSet rules() {
    return grammar != null ? grammar.rules() : loaded;
  }

  GraphFragment fragment() {
    GraphFragment known = fragment;
    if (known == null) {
      known = GraphFragment.entry(requireNonNull(rules()), entry, output);
      fragment = known;
    }
    return known;
  }

  Rule rule() {
    Rule known = rule;
    if (known == null) {
      RuleSet rules = rules();
      known = rules == null ? Rule.of(fragment().graph) : rules.entryRule(entry, output);
      rule = known;
    }
    return known;
  }

  LimitsImpl limits() {
    return limits;
  }

  int maxLength() {
    return limits.maxLength();
  }

  /** The grammar whose indentation or lexer lays out the input of this parser, if any. */
  @Nullable RuleSet layout() {
    if (grammar != null) {
      return grammar.prePassRules();
    }
    return loaded == null ? fragment().layout : loaded.hasPrePass() ? loaded : null;
  }

  /** The request for this parser's value. */
  Request request(Source source, int from, boolean whole) {
    return new Request(source, from, whole, limits, output);
  }

  /** The compiled rules over the input up to an offset, if there are any that may be used. */
  @Nullable CompiledRules compiled(Request request, int to) {
    return grammar != null && limits.allowsUncountedSteps(request.length())
        ? grammar.over(request, to)
        : null;
  }

  /** Its grammar on the tables, if they may be used. */
  @Nullable TableGrammar tables(Request request) {
    RuleSet rules = limits.allowsUncountedSteps(request.length()) ? rules() : null;
    return rules == null ? null : rules.onTables();
  }

  ParseResult<T> whole(Source source) {
    return ParseDriver.parse(this, request(source, 0, true));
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

  @Override
  public ParseResult<T> parse(InputStream in) throws IOException {
    return parse(Decoder.read(in, maxLength()));
  }

  @Override
  public ParseResult<T> parse(Reader reader) throws IOException {
    return parse(Decoder.read(reader, maxLength()));
  }

  private ParseResult<T> parse(ParseResult<Source> read) {
    return read instanceof ParseResult.Failure<?> unread
        ? new FailureImpl<>(unread.error())
        : whole(read.orElseThrow());
  }

  @Override
  public Recovery<T> recover(CharSequence input) {
    return RecoveryDriver.recover(this, unnamed(input));
  }

  @Override
  public Recovery<T> recover(CharSequence input, String sourceName) {
    return RecoveryDriver.recover(this, new Source(input.toString(), sourceName));
  }

  @Override
  public Recovery<T> recover(Path file) throws IOException {
    return RecoveryDriver.recover(this, file);
  }

  @Override
  public List<Completion> complete(CharSequence text, int offset) {
    return CompletionDriver.complete(this, text, offset);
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
    String text = input instanceof String string ? string : TextCopies.forPrefix(this, input, from);
    return ParseDriver.parse(this, request(unnamed(text), from, false));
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
    return ParseDriver.matches(this, new Request(unnamed(input), 0, true, limits, Output.NOTHING));
  }

  @Override
  public Stream<ParseResult<T>> parseLines(Path file) throws IOException {
    return FileLineStream.of(this, file);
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
    LimitsImpl given = (LimitsImpl) requireNonNull(limits);
    return grammar == null && loaded == null
        ? new GraphParser<>(given, fragment())
        : new GraphParser<>(given, grammar, loaded, entry, output);
  }

  @Override
  public <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function) {
    return derive(fragment().map(requireNonNull(function)));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> flatMap(
      Function<? super T, ? extends Parser<? extends R>> function) {
    return derive(fragment().flatMap(requireNonNull(function)));
  }

  @Override
  public Parser<T> filter(Predicate<? super T> test) {
    return filter(test, "a filter refused it");
  }

  @Override
  public Parser<T> filter(Predicate<? super T> test, String message) {
    return derive(fragment().filter(requireNonNull(test), requireNonNull(message)));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> as(R value) {
    return derive(fragment().dropped().giving(value));
  }

  @Override
  public <R extends @Nullable Object> Parser<R> then(Parser<R> next) {
    return derive(GraphFragment.sequence(List.of(fragment().dropped(), fragment(next))));
  }

  @Override
  public Parser<T> followedBy(Parser<?> next) {
    return derive(GraphFragment.sequence(List.of(fragment(), fragment(next).dropped())));
  }

  @Override
  public Parser<T> between(Parser<?> open, Parser<?> close) {
    return derive(
        GraphFragment.sequence(
            List.of(fragment(open).dropped(), fragment(), fragment(close).dropped())));
  }

  @Override
  public Parser<T> or(Parser<? extends T> other) {
    return derive(GraphFragment.choice(List.of(fragment(), fragment(other))));
  }

  @Override
  public Parser<T> otherwise(Parser<? extends T> other) {
    return derive(fragment().otherwise(fragment(other)));
  }

  @Override
  public Parser<T> atomic() {
    return derive(fragment().around(Effect.ATOMIC));
  }

  @Override
  public Parser<Optional<T>> optional() {
    return derive(fragment().optional());
  }

  @Override
  public Parser<List<T>> many() {
    return derive(fragment().list(null, 0));
  }

  @Override
  public Parser<List<T>> many1() {
    return derive(fragment().list(null, 1));
  }

  @Override
  public Parser<List<T>> sepBy(Parser<?> separator) {
    return derive(fragment().list(fragment(separator).dropped(), 0));
  }

  @Override
  public Parser<List<T>> sepBy1(Parser<?> separator) {
    return derive(fragment().list(fragment(separator).dropped(), 1));
  }

  @Override
  public Parser<T> chainLeft(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return derive(fragment().chainLeft(fragment(operator)));
  }

  @Override
  public Parser<T> chainRight(
      Parser<? extends BiFunction<? super T, ? super T, ? extends T>> operator) {
    return derive(fragment().chainRight(fragment(operator)));
  }

  @Override
  public Parser<String> text() {
    return derive(fragment().text());
  }

  @Override
  public Parser<T> named(String name) {
    return derive(fragment().named(requireNonNull(name)));
  }
}
