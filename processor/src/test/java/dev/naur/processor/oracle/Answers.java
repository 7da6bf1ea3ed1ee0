package dev.naur.processor.oracle;

import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.processor.oracle.Reference.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a parser of the product says about one input, written as the reference writes it.
 *
 * @param messages those of the errors in full, which the reference does not know
 * @param wrapped the result for a list of its matches, or "" if that was not asked
 */
record Answers(
    boolean matches,
    String parse,
    String prefix,
    List<String> all,
    List<String> prefixes,
    List<String> messages,
    String wrapped) {
  private static final int MOST = 1000;
  private static final int MAX_WRAPPED_INPUT = 8;

  /** The lists stay empty unless {@code listed}. */
  static Answers of(Parser<?> parser, String input, boolean listed) {
    boolean matches = parser.matches(input);
    ParseResult<?> whole = parser.parse(input);
    ParseResult<?> prefix = parser.parsePrefix(input);
    return new Answers(
        matches,
        whole(whole),
        prefix(prefix),
        listed ? list(parser.parseAll(input).map(Answers::value)) : List.of(),
        listed ? list(parser.parsePrefixes(input).map(Answers::prefix)) : List.of(),
        List.of(message(whole), message(prefix)),
        listed && input.length() <= MAX_WRAPPED_INPUT ? wrapped(parser, input) : "");
  }

  /** Inside combinators an entry has to offer more than its preferred match. */
  private static String wrapped(Parser<?> parser, String input) {
    ParseResult<?> result = parser.map(Answers::value).sepBy(Parsers.anyChar()).parse(input);
    return result.isSuccess() ? whole(result) : message(result);
  }

  /** Says how the preferred results differ from those that another way gave, if they do. */
  Optional<String> differenceFrom(Answers other) {
    List<Object> ours = List.of(parse, prefix, messages, wrapped);
    List<Object> theirs =
        List.of(other.parse, other.prefix, other.messages, wrapped.isEmpty() ? "" : other.wrapped);
    return IntStream.range(0, ours.size())
        .filter(i -> !ours.get(i).equals(theirs.get(i)))
        .mapToObj(i -> "gave\n  " + ours.get(i) + "\nbut the first way gave\n  " + theirs.get(i))
        .findFirst();
  }

  static String parse(Parser<?> parser, String input) {
    return whole(parser.parse(input));
  }

  private static String whole(ParseResult<?> result) {
    return result instanceof ParseResult.Failure<?> failure
        ? error(failure.error())
        : value(result.orElseThrow());
  }

  private static String message(ParseResult<?> result) {
    return result instanceof ParseResult.Failure<?> failure ? failure.error().message() : "";
  }

  private static String prefix(ParseResult<?> result) {
    return result instanceof ParseResult.Success<?> success
        ? value(success.value()) + " to " + success.end()
        : error(((ParseResult.Failure<?>) result).error());
  }

  private static List<String> list(Stream<String> stream) {
    List<String> list = new ArrayList<>();
    try {
      stream.limit(MOST).forEachOrdered(list::add);
    } catch (ParseException e) {
      list.add(error(e.error()));
    }
    return list;
  }

  static String value(Object value) {
    if (!(value instanceof Node node)) {
      return String.valueOf(value);
    }
    String children =
        node.children().stream().map(child -> " " + value(child)).collect(Collectors.joining());
    return "(" + node.rule() + " " + node.span().start() + " " + node.span().end() + children + ")";
  }

  static String error(ParseError error) {
    String kind = error.kind().name();
    if (kind.equals("REJECTED")) {
      String span = error.span().start() + ".." + error.span().end();
      return Evaluator.REJECTED + span + " " + error.cause().orElseThrow().getMessage();
    }
    String coarse = kind.replace("_CHAR", "").replace("_STRING", "");
    return new SyntaxError(coarse, error.offset(), error.expected()).toString();
  }
}
