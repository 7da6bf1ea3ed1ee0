package dev.naur.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.internal.text.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final Source SOURCE = new Source("12 rest", null);

  private final Exception cause = new ArithmeticException("too big");
  private final ParseError error = Errors.rejected(SOURCE, 0, 2, cause);
  private final ParseResult.Success<Integer> success = new SuccessImpl<>(12, SOURCE, 2);
  private final ParseResult<Integer> failure = new FailureImpl<>(error);

  @Test
  void aSuccessGivesItsValueAndTheRest() {
    assertTrue(success.isSuccess());
    assertEquals(12, success.value());
    assertEquals(12, success.orElse(0));
    assertEquals(12, success.orElseThrow());
    assertEquals(Optional.of(12), success.toOptional());
    assertEquals(2, success.end());
    assertEquals(" rest", success.rest());
    assertEquals(new SuccessImpl<>("12!", SOURCE, 2), success.map(n -> n + "!"));
    assertEquals("Success[value=12, end=2, rest=' rest']", success.toString());
  }

  @Test
  void nullIsAValue() {
    ParseResult<String> nothing = success.map(n -> null);
    assertTrue(nothing.isSuccess());
    assertNull(nothing.orElse("other"));
    assertNull(nothing.orElseThrow());
    assertEquals(Optional.empty(), nothing.toOptional());
  }

  @Test
  void aFailureKeepsItsError() {
    assertFalse(failure.isSuccess());
    assertEquals(7, failure.orElse(7));
    assertEquals(Optional.empty(), failure.toOptional());
    assertEquals(new FailureImpl<String>(error), failure.map(n -> n + "!"));
    assertEquals("Failure[1:1: too big]", failure.toString());
  }

  @Test
  void successesWithOtherRestsDiffer() {
    ParseResult<Integer> same = new SuccessImpl<>(12, new Source("12 rest", "other"), 2);
    assertEquals(success, same);
    assertEquals(success.hashCode(), same.hashCode());
    assertNotEquals(success, new SuccessImpl<>(12, new Source("12", null), 2));
  }

  @Test
  void theExceptionCarriesTheErrorAndItsCause() {
    ParseException thrown = assertThrows(ParseException.class, failure::orElseThrow);
    assertSame(error, thrown.error());
    assertSame(cause, thrown.getCause());
    assertEquals(error.render(), thrown.getMessage());
  }

  @Test
  void aSerializedExceptionKeepsItsMessage() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(assertThrows(ParseException.class, failure::orElseThrow));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(error.render(), ((ParseException) in.readObject()).getMessage());
    }
  }
}
