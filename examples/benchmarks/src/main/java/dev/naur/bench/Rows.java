package dev.naur.bench;

import static dev.naur.bench.Figure.number;
import static java.util.stream.Collectors.joining;

import dev.naur.Parser;
import dev.naur.bench.inputs.Input;
import dev.naur.examples.stress.Programs;
import dev.naur.internal.graph.Probe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The rows of the table. */
final class Rows {
  private static final Fork JSON = jsonFiles(Contender.JSON);
  private static final Fork JACKSON = jsonFiles(Contender.JSON_JACKSON);
  private static final Fork ANTLR = jsonFiles(Contender.JSON_ANTLR);

  private static final List<Row> OF_EXAMPLES =
      List.of(
          raceByFile("json", "JSON, times Jackson", JSON, JACKSON),
          raceByFile(
              "json-records",
              "JSON with records for members, times Jackson",
              jsonFiles(Contender.JSON_RECORDS),
              JACKSON),
          raceByFile(
              "json-token",
              "JSON with strings unescaped by an action, times Jackson",
              jsonFiles(Contender.JSON_TOKEN),
              JACKSON),
          raceByFile(
              "json-bytes",
              "JSON from bytes, times Jackson from bytes",
              jsonFiles(Contender.JSON_BYTES),
              jsonFiles(Contender.JSON_JACKSON_BYTES)),
          raceByFile(
              "fastjson2", "JSON, times fastjson2", JSON, jsonFiles(Contender.JSON_FASTJSON2)),
          allocation(),
          race("javacc", "JSON, times JavaCC", JSON, jsonFiles(Contender.JSON_JAVACC)),
          race("jparsec", "JSON, times jparsec", JSON, jsonFiles(Contender.JSON_JPARSEC)),
          race("antlr", "JSON, times ANTLR", JSON, ANTLR),
          race(
              "json-abnf",
              "RFC 8259 `matches`, times ANTLR",
              jsonFiles(Contender.JSON_ABNF),
              ANTLR),
          race(
              "combinators",
              "JSON by combinators, times ANTLR",
              jsonFiles(Contender.JSON_COMBINATORS),
              ANTLR),
          race("matches", "JSON `matches`, times `parse`", jsonFiles(Contender.JSON_MATCHES), JSON),
          race(
              "csv",
              "CSV, times FastCSV",
              Fork.of(Contender.CSV, Input.CSV),
              Fork.of(Contender.CSV_FASTCSV, Input.CSV)),
          race(
              "toml",
              "TOML, times Jackson",
              Fork.of(Contender.TOML, Input.TOML),
              Fork.of(Contender.TOML_JACKSON, Input.TOML)),
          race(
              "sql",
              "SQL, times ANTLR",
              Fork.of(Contender.SQL, Input.QUERIES),
              Fork.of(Contender.SQL_ANTLR, Input.QUERIES)),
          race(
              "log",
              "log lines, times java.util.regex",
              Fork.of(Contender.LOG, Input.LOG_LINES),
              Fork.of(Contender.LOG_REGEX, Input.LOG_LINES)),
          race(
              "uri",
              "RFC 3986 `matches`, times java.net.URI",
              Fork.of(Contender.URI_ABNF, Input.URLS),
              Fork.of(Contender.URI_JDK, Input.URLS)),
          new Row("startup", List.of(), results -> List.of(StartUp.figure(results.options))),
          new Row("jar", List.of(), results -> List.of(jar())),
          refusal(),
          hardSpot(),
          scaling("scale-json", "JSON", Fork.of(Contender.JSON, Input.JSON_1MB, Input.JSON_10MB)),
          scaling(
              "scale-left",
              "left-recursive list",
              Fork.of(Contender.LEFT_LIST, Input.LIST_1MB, Input.LIST_10MB)),
          scaling(
              "scale-right",
              "right-recursive list",
              Fork.of(Contender.RIGHT_LIST, Input.LIST_1MB, Input.LIST_10MB)),
          statements());

  static final List<Row> ALL =
      Stream.of(OF_EXAMPLES, ErrorRows.ALL, PublishedRows.ALL, TokenRows.ALL, ToolRows.ALL)
          .flatMap(List::stream)
          .toList();

  private Rows() {}

  private static Fork jsonFiles(Contender contender) {
    return Fork.of(contender, Input.TWITTER, Input.CITM_CATALOG, Input.CANADA);
  }

  private static Row race(String name, String what, Fork ours, Fork theirs) {
    return new Row(
        name,
        List.of(ours, theirs),
        results -> List.of(speed(results, what, ours, theirs, ours.inputs())));
  }

  /** How many times as fast ours is, by the geometric mean over these inputs. */
  private static Figure speed(
      Results results, String what, Fork ours, Fork theirs, List<Input> inputs) {
    List<Series> ratios =
        inputs.stream().map(in -> results.nanos(theirs, in).over(results.nanos(ours, in))).toList();
    String basis = rates(results, ours, inputs) + " against " + rates(results, theirs, inputs);
    return new Figure(what, Series.geometricMean(ratios), basis + " MB/s");
  }

  private static String rates(Results results, Fork fork, List<Input> inputs) {
    return inputs.stream()
        .map(input -> number(results.megabytesPerSecond(fork, input).median()))
        .collect(joining(" / "));
  }

  /** A race that also has a figure for each input. */
  private static Row raceByFile(String name, String what, Fork ours, Fork theirs) {
    return new Row(
        name,
        List.of(ours, theirs),
        results -> {
          List<Figure> figures = new ArrayList<>();
          figures.add(speed(results, what, ours, theirs, ours.inputs()));
          for (Input input : ours.inputs()) {
            String same = "the same, " + Fork.name(input);
            figures.add(speed(results, same, ours, theirs, List.of(input)));
          }
          return figures;
        });
  }

  private static Row allocation() {
    return new Row(
        "allocation",
        List.of(JSON),
        results -> JSON.inputs().stream().map(input -> allocation(results, JSON, input)).toList());
  }

  static Figure allocation(Results results, Fork fork, Input input) {
    Series ratio = results.allocated(fork, input).map(bytes -> bytes / results.size(input));
    return new Figure("bytes per input byte, " + Fork.name(input), ratio, "");
  }

  private static Figure jar() throws Exception {
    Path jar = Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    long size = Files.size(jar);
    return new Figure("runtime jar, KB", Series.of(size / 1e3), size + " bytes");
  }

  private static Row refusal() {
    Fork fork = Fork.of(Contender.JSON, Input.JSON_50MB, Input.JSON_50MB_WRONG);
    return new Row(
        "refusal",
        List.of(fork),
        results -> List.of(time(results, "time to refuse 50 MB, over accepting", fork)));
  }

  private static Row hardSpot() {
    Fork fork = Fork.of(Contender.GROUPS, Input.GROUPS_10MB, Input.GROUPS_10MB_HARD);
    return new Row(
        "hard-spot",
        List.of(fork),
        results -> {
          String text = Input.GROUPS_10MB_HARD.texts(results.options.data()).get(0);
          return List.of(
              time(results, "time for 10 MB with a hard spot, over none", fork),
              new Figure("hand-overs, if the spot is hard", Series.of(handOvers(fork, text)), ""));
        });
  }

  private static Row scaling(String name, String what, Fork compiled) {
    Fork engine = compiled.onEngine();
    return new Row(
        name,
        List.of(compiled, engine),
        results ->
            List.of(
                time(results, what + " x 10, time", compiled),
                memory(results, what + " x 10, memory", compiled),
                time(results, what + " x 10, time, tables", engine),
                memory(results, what + " x 10, memory, tables", engine)));
  }

  private static Row statements() {
    Fork fork = Fork.of(Contender.STATEMENTS, Input.PROGRAM_1MB, Input.PROGRAM_10MB);
    return new Row(
        "statements",
        List.of(fork),
        results -> {
          Programs.Program program = Programs.statements(1_000_000);
          double count = handOvers(fork, program.text());
          return List.of(
              time(results, "statements x 10, time", fork),
              new Figure(
                  "hand-overs in 100 statements",
                  Series.of(100 * count / program.statements()),
                  (long) count + " in " + program.statements()));
        });
  }

  private static double handOvers(Fork fork, String text) throws Exception {
    long before = Probe.handOvers();
    fork.contender().reading().read(text);
    return (double) (Probe.handOvers() - before);
  }

  /** The time for a fork's second input, over that for its first. */
  static Figure time(Results results, String what, Fork fork) {
    Series first = results.nanos(fork, fork.inputs().get(0));
    Series second = results.nanos(fork, fork.inputs().get(1));
    return new Figure(what, second.over(first), millions(second, first) + " ms");
  }

  /** The time of one contender, over that of another on the same input. */
  static Row cost(String name, String what, Contender one, Contender other, Input input) {
    Fork ours = Fork.of(one, input);
    Fork theirs = Fork.of(other, input);
    return new Row(
        name,
        List.of(theirs, ours),
        results -> {
          Series time = results.nanos(ours, input);
          Series base = results.nanos(theirs, input);
          return List.of(new Figure(what, time.over(base), millions(time, base) + " ms"));
        });
  }

  private static Figure memory(Results results, String what, Fork fork) {
    Series first = results.allocated(fork, fork.inputs().get(0));
    Series second = results.allocated(fork, fork.inputs().get(1));
    return new Figure(what, second.over(first), millions(second, first) + " MB");
  }

  static String millions(Series one, Series other) {
    return number(one.median() / 1e6) + " against " + number(other.median() / 1e6);
  }
}
