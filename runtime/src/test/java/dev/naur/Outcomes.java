package dev.naur;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;

/** Puts results into short strings, so that a test is a table. */
final class Outcomes {
  private Outcomes() {}

  /** Every match of a beginning, as its value and the rest. */
  static List<String> readings(Parser<?> parser, String input) {
    return parser.parsePrefixes(input).map(match -> match.value() + "/" + match.rest()).toList();
  }

  static ParseError error(ParseResult<?> result) {
    ParseResult.Failure<?> failure = assertInstanceOf(ParseResult.Failure.class, result);
    return failure.error();
  }

  /** The value, or the kind, line, column and offset of the error. */
  static String brief(ParseResult<?> result) {
    return result.isSuccess() ? String.valueOf(result.orElseThrow()) : brief(error(result));
  }

  static String brief(ParseError error) {
    return error.kind() + " " + error.line() + ":" + error.column() + " @" + error.offset();
  }
}
