package dev.naur.examples.log;

import static dev.naur.examples.Checks.place;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AccessLogTest {
  private static final Parser<AccessLog.Hit> HIT = new AccessLogParser().hit();
  private static final String COMMON =
      "::1 - ann [29/Feb/2024:23:59:01 -0330] \"GET /\\\" HTTP/1.1\" 404 -";

  @Test
  void readsBothFormats() {
    assertEquals(
        new AccessLog.Hit(
            "::1",
            "ann",
            OffsetDateTime.parse("2024-02-29T23:59:01-03:30"),
            "GET /\\\" HTTP/1.1",
            404,
            Optional.empty(),
            Optional.empty(),
            Optional.empty()),
        HIT.parse(COMMON).orElseThrow());
    assertEquals(Optional.of("a b"), HIT.parse(COMMON + " \"\" \"a b\"").orElseThrow().agent());
  }

  @Test
  void aUserNameMayHaveSpaces() {
    long before = Probe.handOvers();
    for (String user : List.of("-", "-ann", "Ann Lee", "Ann van der Berg-Lee", "\"\"")) {
      assertEquals(user, HIT.parse(COMMON.replace("ann", user)).orElseThrow().user());
    }
    assertEquals(before, Probe.handOvers());
  }

  @Test
  void aFieldTooManyIsNotTakenForPartOfAName() {
    for (String prefix : List.of("example.com:80 ", "Mar 3 host nginx: ", "::2 - - [29/Feb")) {
      assertFalse(HIT.matches(prefix + COMMON), prefix);
    }
  }

  @Test
  void aLineMayEndInBlanks() {
    long before = Probe.handOvers();
    for (String line : List.of(COMMON, COMMON + " \"-\" \"curl\"")) {
      for (String blanks : List.of(" ", "   ", "\t", " \t ")) {
        assertEquals(HIT.parse(line).orElseThrow(), HIT.parse(line + blanks).orElseThrow());
      }
    }
    assertEquals(before, Probe.handOvers());
  }

  @Test
  void anImpossibleDateIsRejected() {
    assertEquals("REJECTED 1:12", place(HIT.parse(COMMON.replace("2024", "2023"))));
    assertEquals("UNEXPECTED_STRING 1:15", place(HIT.parse(COMMON.replace("Feb", "Fev"))));
  }

  @Test
  void badLinesAreReportedAndPassedOver() throws IOException {
    List<Long> bad = new ArrayList<>();
    Traffic traffic = Traffic.of(Path.of("samples/access.log"), error -> bad.add(error.line()));
    assertEquals(List.of(3L), bad);
    assertEquals(
        "Traffic[hits=4, bytes=10327, statuses={200=2, 201=1, 304=1}, badLines=1]",
        traffic.toString());
  }
}
