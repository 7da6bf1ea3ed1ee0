package dev.naur.bench.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.naur.bench.antlr.Outcome.Status;
import dev.naur.grammar.GrammarException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A JVM that reads the names of grammars and answers each with a line of JSON. It is a process
 * because a thread that overruns its time cannot be stopped.
 */
final class Worker implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** ANTLR's parsers recurse as deep as the input nests. */
  private static final long STACK_BYTES = 1L << 29;

  /** The bound on all work for one grammar, in multiples of {@code --seconds}. */
  private static final int BOUND = 12;

  private final Process process;
  private final BufferedReader answers;

  Worker(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // In a small young generation, ANTLR's trees are copied for longer than they take to build.
    command.addAll(List.of("-Xmx4g", "-Xmn1g", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(UTF_8);
  }

  /** After a failure the worker may still be busy, and must be closed. */
  Outcome run(String name) throws IOException {
    process.outputWriter(UTF_8).append(name).append('\n').flush();
    String line = answers.readLine();
    return line == null
        ? Outcome.of(name, Status.FAILED, "the JVM has ended")
        : JSON.readValue(line, Outcome.class);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Options options = Options.parse(List.of(args));
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    System.setOut(System.err);
    BufferedReader names = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String name = names.readLine(); name != null; name = names.readLine()) {
      out.println(JSON.writeValueAsString(bounded(name, options)));
    }
  }

  private static Outcome bounded(String name, Options options) throws InterruptedException {
    FutureTask<Outcome> task = new FutureTask<>(() -> outcome(name, options));
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    while (Cpu.nanos(thread) < BOUND * options.nanos()) {
      try {
        return task.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        // Time to look at the clock again.
      } catch (ExecutionException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        return Outcome.of(name, Status.FAILED, cause + place(cause.getStackTrace()));
      }
    }
    String detail = "not done after " + BOUND * options.seconds() + " s";
    return Outcome.of(name, Status.FAILED, detail + place(thread.getStackTrace()));
  }

  static Outcome outcome(String name, Options options) {
    try {
      Suite suite = Suite.read(options.root(), name);
      return switch (options.mode()) {
        case NAUR -> Comparison.withNaur(suite, options);
        case GENERATED -> Comparison.withGeneratedCode(suite, options);
        case SPEED -> Timing.of(suite, options);
      };
    } catch (GrammarException e) {
      String start = String.valueOf(e.getMessage()).lines().limit(3).collect(joining("\n"));
      return Outcome.of(name, Status.REFUSED, start.replace(options.root() + "/", ""));
    } catch (IOException e) {
      return Outcome.of(name, Status.FAILED, String.valueOf(e.getMessage()));
    }
  }

  /** The innermost frame of Naur's or ANTLR's, which tells whose fault a failure is. */
  private static String place(StackTraceElement[] frames) {
    return Arrays.stream(frames)
        .filter(frame -> frame.getClassName().matches("(dev\\.naur|org\\.antlr)\\..*"))
        .findFirst()
        .map(frame -> ", in " + frame)
        .orElse("");
  }
}
