package dev.naur.internal.parser;

import static java.util.Objects.requireNonNull;

import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.Recovery;
import dev.naur.internal.backtracking.Engine;
import dev.naur.internal.build.Salvage;
import dev.naur.internal.graph.Output;
import dev.naur.internal.graph.Request;
import dev.naur.internal.graph.Rule;
import dev.naur.internal.lexer.Lexicon;
import dev.naur.internal.parser.Offside.Sequel;
import dev.naur.internal.recovery.Language;
import dev.naur.internal.recovery.Mender;
import dev.naur.internal.result.Decoder;
import dev.naur.internal.result.RecoveryImpl;
import dev.naur.internal.support.CompiledRules;
import dev.naur.internal.support.RuleSet;
import dev.naur.internal.table.TableGrammar;
import dev.naur.internal.table.TableParse;
import dev.naur.internal.text.OffsideRule;
import dev.naur.internal.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recovers from the errors of one input: has its text repaired, and builds what it can of that. */
final class RecoveryDriver<T extends @Nullable Object> extends Language {
  private static final Comparator<ParseError> IN_ORDER =
      Comparator.comparingLong(error -> isLimit(error) ? Long.MAX_VALUE : error.offset());

  /** It has the limits for a repaired text. */
  private final GraphParser<T> parser;

  private final RuleSet rules;
  private final Sequel sequel;
  private final List<ParseError> errors = new ArrayList<>();

  /** The match of the repaired text, once a plain parse has given it. */
  private @Nullable ParseResult<T> match;

  private RecoveryDriver(GraphParser<T> parser, Sequel sequel) {
    this.sequel = sequel;
    this.parser = (GraphParser<T>) parser.withLimits(parser.limits().forRepaired());
    this.rules = requireNonNull(parser.rules());
  }

  static <T extends @Nullable Object> Recovery<T> recover(GraphParser<T> parser, Source source) {
    Request request = parser.request(source, 0, true);
    ParseResult<T> result = parse(parser, request);
    ParseError error = result instanceof ParseResult.Failure<T> failure ? failure.error() : null;
    if (result != null && error == null) {
      return new RecoveryImpl<>(
          List.of(), Optional.ofNullable(result.orElseThrow()), source.text());
    } else if (error != null && parser.rules() == null) {
      return new RecoveryImpl<>(List.of(error), Optional.empty(), source.text());
    }
    return new RecoveryDriver<>(parser, Sequel.END).recover(request, error);
  }

  /**
   * A plain parse; or null if compiled rules fail, as recovery has the tables read the text anyway.
   */
  private static <T extends @Nullable Object> @Nullable ParseResult<T> parse(
      GraphParser<T> parser, Request request) {
    boolean isPlain = parser.layout() == null && ParseDriver.refusal(request) == null;
    CompiledRules compiled = isPlain ? parser.compiled(request, request.length()) : null;
    if (compiled == null) {
      return ParseDriver.parse(parser, request);
    }
    int end = compiled.match(parser.entry, request);
    if (end < 0) {
      return null;
    }
    ParseResult<T> result = ParseDriver.success(compiled, request, end);
    ParseDriver.attachLeaves(parser, request, result);
    return result;
  }

  static <T extends @Nullable Object> Recovery<T> recover(GraphParser<T> parser, Path file)
      throws IOException {
    ParseResult<Source> read = Decoder.read(file, null, parser.maxLength());
    if (!(read instanceof ParseResult.Failure<?> unread)) {
      return recover(parser, read.orElseThrow());
    }
    Source source = new Source("", file.toString());
    if (parser.rules() == null || isLimit(unread.error())) {
      Request nothing = parser.request(source, 0, true);
      Optional<T> tree =
          nothing.output() == Output.TREE ? recover(parser, source).value() : Optional.empty();
      return new RecoveryImpl<>(List.of(unread.error()), tree, "");
    }
    // It goes on with a replacement character for each byte that is not valid.
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = Decoder.charsetOf(bytes);
    int mark = Decoder.markLength(bytes, charset);
    source = new Source(new String(bytes, mark, bytes.length - mark, charset), file.toString());
    Recovery<T> rest = recover(parser, source);
    List<ParseError> errors = new ArrayList<>(List.of(unread.error()));
    errors.addAll(rest.errors());
    errors.sort(IN_ORDER);
    return new RecoveryImpl<>(errors, rest.value(), rest.repairedText());
  }

  /**
   * A beginning of an input with its errors repaired, not laid out. Its end is no error, and
   * nothing is added there.
   */
  static Source repairUnfinished(GraphParser<?> parser, Source user) {
    if (parser.rules() == null) {
      return user;
    }
    Mender mender =
        new Mender(new RecoveryDriver<>(parser, Sequel.TOKEN), parser.request(user, 0, true), true);
    mender.mend(null, (repaired, isMadeUp) -> false);
    return mender.repaired();
  }

  /** Takes the error of a plain parse, if that is known. */
  private Recovery<T> recover(Request request, @Nullable ParseError first) {
    boolean isTree = request.output() == Output.TREE;

    boolean isRejected = first != null && first.kind() == ParseError.Kind.REJECTED;
    Mender mender = new Mender(this, request, false);
    // Compiled rules get through the rest of the text sooner than the tables, and build as well.
    mender.mend(
        isRejected ? null : first,
        (repaired, isMadeUp) ->
            (isTree || !isMadeUp) && keeps(parse(parser, parser.request(repaired, 0, true))));
    errors.addAll(mender.errors());
    Source repaired = mender.repaired();
    T value = null;
    boolean mayBeWhole = isTree || !(isRejected || mender.hasMadeUpText() || mender.hasGivenUp());
    if (match != null || (mayBeWhole && keeps(parser.whole(repaired)))) {
      value = requireNonNull(match).orElseThrow();
    } else if (!isTree && !mender.hasGivenUp()) {
      value = salvage(repaired);
    }
    if (errors.isEmpty() && first != null) {
      // An action has refused once what it takes now.
      errors.add(first);
    }
    errors.sort(IN_ORDER);
    return new RecoveryImpl<>(capped(request, mender), Optional.ofNullable(value), repaired.text());
  }

  private static boolean isLimit(ParseError error) {
    return error.kind() == ParseError.Kind.LIMIT_EXCEEDED;
  }

  /** Rejections count as errors, but are known only once all syntax errors are. */
  private List<ParseError> capped(Request request, Mender mender) {
    int max = request.limits().maxErrors();
    if (errors.size() <= max || isLimit(errors.get(max))) {
      return errors;
    }
    List<ParseError> first = new ArrayList<>(errors.subList(0, max));
    first.add(mender.tooMany(errors.subList(max, errors.size())));
    return first;
  }

  /** Keeps a result if it is a match, and returns whether it is. */
  private boolean keeps(@Nullable ParseResult<T> result) {
    match = result instanceof ParseResult.Success<T> ? result : null;
    return match != null;
  }

  @SuppressWarnings("unchecked") // The entry was generated for a parser of T.
  private @Nullable T salvage(Source repaired) {
    Source scanned;
    try {
      scanned = layOut(repaired);
    } catch (ParseException e) {
      addFailure(e.error());
      return null;
    }
    Request request = parser.request(scanned, 0, true);
    Salvage salvage = new Salvage(parser.rule(), scanned, rules::standIn);
    TableGrammar plain = tables();
    TableParse tables = plain.withRules(n -> salvage.copy(plain.rule(n))).parse(entry(), request);
    ParseResult<?> result;
    if (tables != null && tables.decide(true)) {
      result = tables.result();
    } else {
      salvage.rejections().clear();
      Engine engine = new Engine(salvage.copy(parser.rule()), request);
      engine.alone();
      result = engine.first();
    }
    errors.addAll(salvage.rejections());
    if (result instanceof ParseResult.Failure<?> failure) {
      addFailure(failure.error());
    }
    return result instanceof ParseResult.Success<?> built ? (T) Salvage.valueOf(built) : null;
  }

  /** Adds why the repaired text has no value, unless a limit has said so. */
  private void addFailure(ParseError error) {
    if (errors.stream().noneMatch(RecoveryDriver::isLimit)) {
      errors.add(error);
    }
  }

  @Override
  protected TableGrammar tables() {
    return rules.onTables();
  }

  @Override
  protected int entry() {
    return parser.entry;
  }

  @Override
  protected @Nullable Rule skip() {
    return rules.skipRule();
  }

  @Override
  protected @Nullable OffsideRule offside() {
    return rules.offsideRule();
  }

  @Override
  protected @Nullable Lexicon lexicon() {
    return rules.lexicon();
  }

  @Override
  protected Source layOut(Source source) {
    Request whole = parser.request(source, 0, true);
    return parser.layout() == null
        ? source
        : LayoutDriver.layOut(rules, whole, whole.length(), sequel).source();
  }

  @Override
  protected @Nullable ParseError errorIn(Source source) {
    Request request = new Request(source, 0, true, parser.limits(), Output.NOTHING);
    return ParseDriver.parse(parser, request) instanceof ParseResult.Failure<T> failure
        ? failure.error()
        : null;
  }
}
