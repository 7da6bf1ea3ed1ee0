package dev.naur.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.naur.ParseError;
import dev.naur.ParseException;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.examples.antlr.MailParser;
import dev.naur.examples.calculator.ByHand;
import dev.naur.examples.calculator.Expr;
import dev.naur.examples.calculator.LevelsParser;
import dev.naur.examples.calculator.TextbookParser;
import dev.naur.examples.csv.Spreadsheet;
import dev.naur.examples.format.Formatter;
import dev.naur.examples.game.GameParser;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.log.Traffic;
import dev.naur.examples.phone.PhoneParser;
import dev.naur.examples.python.PythonFiles;
import dev.naur.examples.script.Evaluator;
import dev.naur.examples.script.Repl;
import dev.naur.examples.script.ScriptParser;
import dev.naur.examples.sql.SqlParser;
import dev.naur.examples.toml.TomlParser;
import dev.naur.examples.vet.VetParser;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code examples/run} starts. */
public final class Main {
  private interface Job {
    void run(Path file) throws IOException;
  }

  /** One without a sample takes no file. */
  private record Example(String name, String sample, String about, Job job) {}

  private final PrintStream out;
  private final PrintStream err;
  private boolean failed;

  private final List<Example> examples =
      List.of(
          new Example(
              "phone",
              "phone.txt",
              "Australian phone numbers, from plain BNF",
              file -> eachLine(new PhoneParser().number(), file, number -> number)),
          new Example(
              "vet",
              "vet.txt",
              "cats, dogs and camels, to a sealed type",
              file -> print(new VetParser().patients().parse(file))),
          new Example(
              "rps",
              "rps.txt",
              "a rock-paper-scissors player who remembers",
              file ->
                  eachLine(
                      new GameParser().memory(),
                      file,
                      memory -> Pretty.of(memory) + " plays " + memory.counter())),
          new Example(
              "calculator",
              "calculator.txt",
              "arithmetic, with operator levels",
              file -> eachLine(new LevelsParser().expr(), file, Main::calculate)),
          new Example(
              "calculator-textbook",
              "calculator.txt",
              "the same, with left recursion",
              file -> eachLine(new TextbookParser().expr(), file, Main::calculate)),
          new Example(
              "calculator-by-hand",
              "calculator.txt",
              "the same, from combinators",
              file -> eachLine(ByHand.expr(), file, Main::calculate)),
          new Example(
              "json",
              "order.json",
              "JSON, to maps and lists",
              file -> print(new JsonParser().json().parse(file))),
          new Example(
              "csv",
              "books.csv",
              "CSV with commas, semicolons or tabs, to lists of strings",
              file -> print(Spreadsheet.read(file))),
          new Example(
              "toml",
              "settings.toml",
              "TOML 1.0, to maps, lists and java.time values",
              file -> print(new TomlParser().toml().parse(file, UTF_8))),
          new Example(
              "antlr",
              "mail.txt",
              "mail filters, from an unedited ANTLR grammar to records",
              file -> print(new MailParser().filters().parse(file))),
          new Example("sql", "query.sql", "SQL SELECT, to a tree of records", this::sql),
          new Example("script", "primes.script", "a small language, evaluated", this::script),
          new Example(
              "format", "untidy.script", "that language, laid out with its comments", this::format),
          new Example(
              "repl", "", "that language at a prompt, with Tab completion", file -> Repl.start()),
          new Example("python", "primes.py", "Python 3.11, to a parse tree", this::python),
          new Example("log", "access.log", "the totals of an access log of any size", this::log));

  Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Takes the folder of samples, and then the arguments of {@code examples/run}. */
  public static void main(String[] args) {
    Main main =
        new Main(
            new PrintStream(System.out, true, UTF_8), new PrintStream(System.err, true, UTF_8));
    System.exit(main.run(Path.of(args[0]), List.of(args).subList(1, args.length)));
  }

  /** Returns the exit status: 1 for bad input, and 2 for a bad command line. */
  int run(Path samples, List<String> args) {
    if (args.isEmpty() || args.equals(List.of("--help"))) {
      usage(out);
      return 0;
    }
    Example example =
        examples.stream().filter(e -> e.name().equals(args.get(0))).findAny().orElse(null);
    if (example == null) {
      return refuse("There is no example '" + args.get(0) + "'.");
    } else if (example.sample().isEmpty() && args.size() > 1) {
      return refuse("This example takes no file.");
    } else if (args.size() > 2) {
      return refuse("Give one file.");
    }
    String name = args.size() == 1 ? samples.resolve(example.sample()).toString() : args.get(1);
    try {
      example.job().run(Path.of(name.equals("-") ? "/dev/stdin" : name));
    } catch (ParseException e) {
      report(e.error());
    } catch (Mistake e) {
      fail(e.render());
    } catch (IOException e) {
      cannotRead(name, e);
    } catch (UncheckedIOException e) {
      cannotRead(name, e.getCause() == null ? e : e.getCause());
    }
    return failed ? 1 : 0;
  }

  private int refuse(String message) {
    err.println(message);
    usage(err);
    return 2;
  }

  private void usage(PrintStream to) {
    to.println("Usage: examples/run NAME [FILE]");
    to.println("Runs an example on FILE, on standard input if that is -, or on its own sample.\n");
    examples.forEach(example -> to.printf("  %-21s%s%n", example.name(), example.about()));
  }

  private void print(ParseResult<?> result) {
    out.println(Pretty.of(result.orElseThrow()));
  }

  private <T> void eachLine(Parser<T> parser, Path file, Function<T, String> show)
      throws IOException {
    try (Stream<ParseResult<T>> lines = parser.parseLines(file)) {
      lines.forEach(
          line -> {
            if (!(line instanceof ParseResult.Failure<T> failure)) {
              out.println(show.apply(line.orElseThrow()));
            } else if (!isEmptyLine(failure.error())) {
              report(failure.error());
            }
          });
    }
  }

  private static boolean isEmptyLine(ParseError error) {
    return error.kind() == ParseError.Kind.UNEXPECTED_EOF && error.offset() == 0;
  }

  private static String calculate(Expr tree) {
    return tree.draw() + tree.term() + " = " + Expr.format(tree.value());
  }

  private void sql(Path file) throws IOException {
    ifSound(new SqlParser().statement().recover(file), query -> out.println(Pretty.of(query)));
  }

  private void script(Path file) throws IOException {
    ifSound(new ScriptParser().program().recover(file), new Evaluator(out::println)::run);
  }

  private void format(Path file) throws IOException {
    ifSound(new ScriptParser().tree().recover(file), tree -> out.print(Formatter.format(tree)));
  }

  private void python(Path file) throws IOException {
    out.println(PythonFiles.parse(file).orElseThrow().pretty());
  }

  /** Reports all errors of a file, or if it has none goes on with its value. */
  private <T> void ifSound(Recovery<T> recovery, Consumer<T> use) {
    recovery.errors().forEach(this::report);
    if (recovery.errors().isEmpty()) {
      use.accept(recovery.value().orElseThrow());
    }
  }

  /** Bad lines are to be expected in a log, so it fails only if it has nothing else. */
  private void log(Path file) throws IOException {
    Traffic traffic = Traffic.of(file, this::report);
    out.println(Pretty.of(traffic));
    failed &= traffic.hits() == 0;
  }

  private void report(ParseError error) {
    fail(error.render());
  }

  private void cannotRead(String name, Exception e) {
    String why =
        e instanceof NoSuchFileException
            ? "no such file"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    fail("Cannot read " + name + ": " + why);
  }

  private void fail(String message) {
    err.println(message);
    failed = true;
  }
}
