package dev.naur.examples.recovery;

import static dev.naur.examples.recovery.Recoveries.checked;
import static dev.naur.examples.recovery.Recoveries.metLimit;
import static dev.naur.examples.recovery.Recoveries.repairs;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.examples.calculator.LevelsParser;
import dev.naur.examples.csv.CsvParser;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.log.AccessLogParser;
import dev.naur.examples.python.PythonParser;
import dev.naur.examples.script.ScriptParser;
import dev.naur.examples.sql.SqlParser;
import dev.naur.examples.toml.TomlParser;
import dev.naur.examples.vet.VetParser;
import dev.naur.internal.graph.Probe;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Breaks a text of each example language at random. */
class RecoveryOfExamplesTest {
  private static final int COUNT = Integer.getInteger("naur.mutations", 60);
  private static final int SEED = Integer.getInteger("naur.seed", 1);

  private record Example(Parser<?> parser, String good) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example(
              new JsonParser().json(),
              "{\"id\": 7, \"tags\": [\"a\\n\", true, null],\n \"at\": {\"x\": -1.5e3, \"y\": []}}"),
          new Example(
              new ScriptParser().program(),
              """
              // Sums up.
              fun sum(n) {
                let total = 0; /* so /* far */ */
                while (n > 0) { if (n % 3 == 0) total = total + n; else n = n - 1; }
                return total;
              }
              print "sum: ${sum(10)}";
              """),
          new Example(
              new SqlParser().statement(),
              """
              select a.x, count(*) as n from a, b
              where a.x in (1, 2) and b.name like 'it''s' or y between 1 and 2.5
              group by a.x order by n desc
              """),
          new Example(
              new TomlParser().toml(),
              """
              # A service
              [service.web]
              port = 80
              limits = { memory = 1_000, burst = true }
              [[package]]
              names = [ "a", 'b', ]
              day = 2024-02-29
              """),
          new Example(
              new PythonParser().module(),
              """
              import os
              class A(B):
                  def f(self, x=[1,
                          2]):
                      if x:  # so
                          return f'{x}'
                      else:
                          pass

              print(A().f({'a': 1}))
              """),
          new Example(new CsvParser().table(), "a,\"b \"\"c\"\"\",d\r\n1,,\"2\n3\"\r\n"),
          new Example(new LevelsParser().expr(), "1 + 2 * (3.5 - 4) / (5 + (6))"),
          new Example(new VetParser().patients(), "cat Miso lives 9\ndog Rex breed kelpie"),
          new Example(
              new AccessLogParser().hit(),
              "10.0.0.1 - - [10/Oct/2023:13:55:36 +0000] \"GET /a HTTP/1.1\" 200 5 \"-\" \"curl\""));

  /** Drops some chars, or copies some from elsewhere, or both. */
  private static String broken(String good, Random random) {
    StringBuilder text = new StringBuilder(good);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(good.length());
      int dropped = random.nextInt(10) == 0 ? text.length() : random.nextInt(4);
      String copied = good.substring(from, Math.min(good.length(), from + random.nextInt(4)));
      text.replace(at, at + dropped, copied);
    }
    return text.toString();
  }

  @Test
  void everyBrokenTextIsRepaired() {
    for (Example example : EXAMPLES) {
      assertEquals(List.of(), checked(example.parser, example.good).errors());
      Random random = new Random(SEED);
      for (int i = 0; i < COUNT; i++) {
        String text = broken(example.good, random);
        assertFalse(metLimit(checked(example.parser, text)), text);
      }
    }
  }

  @Test
  void repairsDoNotDependOnWhatTheTablesHaveLearnt() {
    for (Example example : EXAMPLES.subList(0, 3)) {
      Random random = new Random(SEED);
      for (int i = 0; i < 2 + COUNT / 30; i++) {
        String text = broken(example.good, random);
        Recovery<?> usual = example.parser.recover(text);
        Probe.boundTables(50_000);
        try {
          assertEquals(repairs(usual), repairs(example.parser.recover(text)), text);
        } finally {
          Probe.boundTables(0);
        }
      }
    }
  }

  @Test
  void randomBytesEnd() {
    for (Example example : EXAMPLES) {
      byte[] bytes = new byte[20 * COUNT];
      new Random(SEED).nextBytes(bytes);
      int errors = checked(example.parser, new String(bytes, ISO_8859_1)).errors().size();
      assertTrue(errors >= 1 && errors <= 101, errors + " errors");
    }
  }
}
