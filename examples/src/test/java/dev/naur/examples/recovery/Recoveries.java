package dev.naur.examples.recovery;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Leaf;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseError.Kind;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.Repair;
import java.util.List;
import java.util.Optional;

/** What holds for every recovery. */
final class Recoveries {
  private Recoveries() {}

  /** Recovers, and checks all that is promised for any text. */
  static <T> Recovery<T> checked(Parser<T> parser, String text) {
    Recovery<T> recovery = parser.recover(text);
    List<ParseError> errors = recovery.errors();
    String about = text + "\n" + errors + "\n" + repairs(recovery);
    if (parser.parse(text) instanceof ParseResult.Failure<T> failure) {
      ParseError first = failure.error();
      assertTrue(errors.contains(first), about);
      for (ParseError error : errors.subList(0, errors.indexOf(first))) {
        assertEquals(Kind.REJECTED, error.kind(), about);
      }
    } else {
      assertEquals(List.of(), errors);
      assertEquals(Optional.ofNullable(parser.parse(text).orElseThrow()), recovery.value());
    }
    for (int i = 1; i < errors.size(); i++) {
      assertFalse(errors.get(i - 1).kind() == Kind.LIMIT_EXCEEDED, about);
      boolean isLimit = errors.get(i).kind() == Kind.LIMIT_EXCEEDED;
      assertTrue(isLimit || errors.get(i - 1).offset() <= errors.get(i).offset(), about);
    }
    assertEquals(recovery.repairedText(), applied(text, repairs(recovery)), about);
    assertTrue(metLimit(recovery) || parser.matches(recovery.repairedText()), about);
    if (recovery.value().orElse(null) instanceof Node root) {
      assertEquals(text, root.leaves().stream().map(Leaf::text).collect(joining()), about);
    }
    return recovery;
  }

  static boolean metLimit(Recovery<?> recovery) {
    return recovery.errors().stream().anyMatch(error -> error.kind() == Kind.LIMIT_EXCEEDED);
  }

  static List<Repair> repairs(Recovery<?> recovery) {
    return recovery.errors().stream().flatMap(error -> error.repairs().stream()).toList();
  }

  private static String applied(String text, List<Repair> repairs) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Repair repair : repairs) {
      out.append(text, at, repair.span().start()).append(repair.text());
      at = repair.span().end();
    }
    return out.append(text, at, text.length()).toString();
  }
}
