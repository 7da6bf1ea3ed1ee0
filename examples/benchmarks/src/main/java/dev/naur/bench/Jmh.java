package dev.naur.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.naur.bench.inputs.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run the forks of a heat in turns, and keeps the mean of each input's iterations. */
final class Jmh {
  static {
    // JMH would refuse to start a fork beside another, not knowing that they take turns.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private Jmh() {}

  /** Takes forks that have the same {@link Fork#heat}. */
  static void measure(List<Fork> heat, Results results)
      throws IOException, InterruptedException, ExecutionException {
    Path file = Files.createTempFile("naur-turns", "");
    ExecutorService threads = Executors.newCachedThreadPool();
    // JMH has no option for a fork's class path: it passes on this property.
    String own = System.setProperty("java.class.path", heat.get(0).classPath());
    try {
      CompletionService<Map.Entry<Fork, RunResult>> runs = new ExecutorCompletionService<>(threads);
      for (Fork fork : heat) {
        Turns turns = new Turns(file, heat.indexOf(fork), heat.size());
        runs.submit(() -> Map.entry(fork, run(fork, turns, results.options)));
      }
      for (int i = 0; i < heat.size(); i++) {
        Map.Entry<Fork, RunResult> run = runs.take().get();
        keep(run.getKey(), run.getValue(), results);
      }
    } finally {
      Files.delete(file);
      threads.shutdown();
      System.setProperty("java.class.path", own);
    }
  }

  private static void keep(Fork fork, RunResult run, Results results) {
    List<IterationResult> iterations = List.copyOf(run.getAggregatedResult().getIterationResults());
    int inputs = fork.inputs().size();
    for (int input = 0; input < inputs; input++) {
      Series nanos = new Series(List.of());
      Series allocated = nanos;
      for (int i = input; i < iterations.size(); i += inputs) {
        IterationResult iteration = iterations.get(i);
        nanos = nanos.plus(iteration.getPrimaryResult().getScore());
        allocated =
            allocated.plus(
                requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
      }
      results.addRound(fork, fork.inputs().get(input), nanos.mean(), allocated.mean());
    }
  }

  private static RunResult run(Fork fork, Turns turns, Options options) throws RunnerException {
    Options.Effort effort = options.effort();
    // javac's parser is still speeding up after three seconds, which would flatter the others.
    TimeValue time = TimeValue.milliseconds(effort.millis * (fork.isPublished() ? 3L : 1L));
    // A pass over a huge input outlasts an iteration, so there are fewer of them.
    int share = fork.inputs().stream().anyMatch(Input::huge) ? 5 : 1;
    OptionsBuilder builder = new OptionsBuilder();
    builder
        .include(ParseBenchmark.class.getName())
        .param("contender", fork.contender().name())
        .param("inputs", fork.inputs().stream().map(Input::name).collect(joining(",")))
        .param("data", options.data().folder().toString())
        .param("sample", String.valueOf(options.data().sample()))
        .param("turns", turns.file().toString())
        .param("place", String.valueOf(turns.place()))
        .param("players", String.valueOf(turns.players()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .warmupIterations(wholeTurns(effort.warmUps / share, fork))
        .warmupTime(time)
        .measurementIterations(wholeTurns((effort.measurements + share - 1) / share, fork))
        .measurementTime(time)
        .timeout(TimeValue.minutes(1))
        // So the clock starts only when the turn has come.
        .syncIterations(true)
        .forks(1)
        .jvmArgs(jvmOptions())
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(builder.build()).runSingle();
  }

  private static String[] jvmOptions() {
    List<String> options =
        new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"));
    if (Runtime.version().feature() >= 24) {
      // Or each fork prints four lines about JMH's use of Unsafe.
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    return options.toArray(String[]::new);
  }

  private static int wholeTurns(int iterations, Fork fork) {
    int inputs = fork.inputs().size();
    return (iterations + inputs - 1) / inputs * inputs;
  }
}
