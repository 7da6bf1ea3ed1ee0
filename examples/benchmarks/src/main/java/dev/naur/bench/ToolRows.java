package dev.naur.bench;

import dev.naur.bench.inputs.Input;
import dev.naur.bench.inputs.JdkSources;
import dev.naur.bench.peers.Antlr;
import dev.naur.bench.peers.Javac;
import dev.naur.bench.repairs.Tally;
import dev.naur.bench.repairs.Tokens;
import dev.naur.examples.sql.SqlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What recovery and completion cost, and how good the repairs are. */
final class ToolRows {
  private static final int TEXTS = 2000;
  private static final int TEXTS_OF_A_SAMPLE = 4;

  static final List<Row> ALL =
      List.of(
          oneError("recover-jls", "Java", Contender.JLS_RECOVER, Input.JAVA, Input.JAVA_BROKEN),
          oneError(
              "recover-script",
              "script",
              Contender.SCRIPT_RECOVER,
              Input.SCRIPTS,
              Input.SCRIPTS_BROKEN),
          oneError(
              "recover-json",
              "JSON",
              Contender.JSON_RECOVER,
              Input.JSON_TEXTS,
              Input.JSON_TEXTS_BROKEN),
          time(
              "recover-many",
              "script, `recover` with 100 errors over 10",
              Fork.of(Contender.SCRIPT_RECOVER, Input.SCRIPT_10_ERRORS, Input.SCRIPT_100_ERRORS)),
          Rows.cost(
              "complete-jls",
              "Java, `complete` at the end over `matches`",
              Contender.JLS_COMPLETE,
              Contender.JLS_MATCHES,
              Input.JAVA),
          Rows.cost(
              "complete-script",
              "script, `complete` at the end over `matches`",
              Contender.SCRIPT_COMPLETE,
              Contender.SCRIPT_MATCHES,
              Input.SCRIPTS),
          new Row(
              "repairs-java",
              List.of(),
              List.of(Fork.of(Contender.JLS, Input.JAVA)),
              ToolRows::java),
          new Row(
              "repairs-sql",
              List.of(),
              List.of(Fork.of(Contender.SQL, Input.QUERIES)),
              ToolRows::sql));

  private ToolRows() {}

  private static Row oneError(
      String name, String language, Contender ours, Input good, Input broken) {
    return time(
        name, language + ", `recover` with one error over `parse`", Fork.of(ours, good, broken));
  }

  private static Row time(String name, String what, Fork fork) {
    return new Row(name, List.of(fork), results -> List.of(Rows.time(results, what, fork)));
  }

  private static int wanted(Options options) {
    return options.data().sample() ? TEXTS_OF_A_SAMPLE : TEXTS;
  }

  private static List<Figure> java(Results results)
      throws IOException, ReflectiveOperationException {
    Options options = results.options;
    Tally tally =
        new Tally(Contender.JLS.published(), Tokens.JAVA, new Javac()::errors, options.seed());
    try (JdkSources sources = new JdkSources(options.data())) {
      List<Path> files = new ArrayList<>(sources.files("/"));
      Collections.shuffle(files, new Random(options.seed()));
      for (int i = 0; i < files.size() && tally.texts < wanted(options); i++) {
        tally.add(JdkSources.read(files.get(i)));
      }
    }
    List<Figure> figures = figures(tally, "javac");
    figures.add(share("that lose no statement or member", tally.whole, tally));
    return figures;
  }

  private static List<Figure> sql(Results results) throws IOException {
    Options options = results.options;
    Tally tally =
        new Tally(new SqlParser().statement(), Tokens.SQL, Antlr::sqlErrors, options.seed());
    List<String> queries = Input.QUERIES.texts(options.data());
    for (int i = 0; i < wanted(options); i++) {
      tally.add(queries.get(i % queries.size()));
    }
    return figures(tally, "ANTLR");
  }

  private static List<Figure> figures(Tally tally, String peer) {
    String errors = tally.errors + " against " + tally.errorsOfPeer;
    return new ArrayList<>(
        List.of(
            new Figure(
                "errors, over " + peer + "'s",
                Series.of((double) tally.errors / tally.errorsOfPeer),
                errors),
            share("with one error", tally.withOneError, tally),
            share("with one error from " + peer, tally.withOneErrorOfPeer, tally),
            share("that get their tokens back", tally.restored, tally)));
  }

  private static Figure share(String what, int count, Tally tally) {
    return new Figure(
        "% of texts " + what, Series.of(100.0 * count / tally.texts), count + " of " + tally.texts);
  }
}
