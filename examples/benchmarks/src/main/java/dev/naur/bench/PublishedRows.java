package dev.naur.bench;

import static dev.naur.bench.Figure.number;

import dev.naur.bench.inputs.Input;
import java.io.IOException;
import java.util.List;

/** The rows for grammars as they were published, with javac's parser as the yardstick. */
final class PublishedRows {
  private static final Fork JAVAC = Fork.of(Contender.JAVAC, Input.JAVA);
  private static final Fork JLS = Fork.of(Contender.JLS, Input.JAVA);

  static final List<Row> ALL =
      List.of(
          race("jls", "Java to a tree", JLS),
          new Row(
              "jls-allocation",
              List.of(JLS),
              results -> List.of(Rows.allocation(results, JLS, Input.JAVA))),
          new Row("jls-first", List.of(), List.of(JLS), PublishedRows::firstPass),
          race("jls-matches", "Java, `matches`", Fork.of(Contender.JLS_MATCHES, Input.JAVA)),
          race(
              "jls-refusal",
              "Java with an error at the end",
              Fork.of(Contender.JLS, Input.JAVA_WRONG)),
          race("sql2003", "SQL:2003 to a tree", Fork.of(Contender.SQL2003, Input.SQL2003_CASES)),
          race("jsonpath", "JSONPath to a tree", Fork.of(Contender.JSONPATH, Input.JSONPATH_CASES)),
          race(
              "addresses",
              "address lists to a tree",
              Fork.of(Contender.ADDRESSES, Input.ADDRESS_CASES)),
          race("dhall", "Dhall to a tree", Fork.of(Contender.DHALL, Input.DHALL_CASES)),
          race("python", "Python to a tree", Fork.of(Contender.PYTHON, Input.PYTHON)),
          new Row("java-base", List.of(), List.of(JLS), PublishedRows::javaBase));

  private PublishedRows() {}

  /** The two may read different languages, so this compares bytes a second. */
  private static Row race(String name, String what, Fork ours) {
    return new Row(
        name,
        List.of(ours, JAVAC),
        results -> {
          Series rate = results.megabytesPerSecond(ours, ours.inputs().get(0));
          Series javac = results.megabytesPerSecond(JAVAC, Input.JAVA);
          String basis = number(rate.median()) + " against " + number(javac.median()) + " MB/s";
          return List.of(new Figure(what + ", times javac", rate.over(javac), basis));
        });
  }

  private static List<Figure> firstPass(Results results) throws IOException, InterruptedException {
    Series ours = new Series(List.of());
    Series javac = ours;
    for (int round = 0; round < results.options.rounds(); round++) {
      ours = ours.plus(firstPass(Contender.JLS, results.options));
      javac = javac.plus(firstPass(Contender.JAVAC, results.options));
    }
    String what = "Java to a tree, first pass of a fresh JVM, times javac";
    return List.of(new Figure(what, javac.over(ours), Rows.millions(ours, javac) + " ms"));
  }

  private static double firstPass(Contender contender, Options options)
      throws IOException, InterruptedException {
    return Double.parseDouble(
        Launch.run(List.of("-Xmx1g"), FirstPass.class, contender.name(), sample(options)));
  }

  private static List<Figure> javaBase(Results results) throws IOException, InterruptedException {
    Series rate = new Series(List.of());
    String basis = "";
    for (int round = 0; round < results.options.rounds(); round++) {
      String[] fields =
          Launch.run(List.of("-Xmx256m"), JavaBase.class, sample(results.options)).split(" ", -1);
      double bytes = Double.parseDouble(fields[2]);
      rate = rate.plus(1e3 * bytes / Double.parseDouble(fields[0]));
      basis = fields[1] + " files, " + number(bytes / 1e6) + " MB";
    }
    return List.of(
        new Figure("java.base to trees, two threads, 256 MB of heap, MB/s", rate, basis));
  }

  private static String sample(Options options) {
    return String.valueOf(options.data().sample());
  }
}
